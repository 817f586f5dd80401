Creator "layerdraw"
graph [
  directed 1
  name "schema"
  rankdir "LR"
  ranksep "0.8"
  node [
    id 0
    node_id "loan"
    label "loan&#10;id | bigint&#10;copy_id | bigint&#10;member_id | bigint&#10;due | date"
    shape "plain"
    fontsize "12"
    graphviz_html_label "<table border=&quot;1&quot; cellborder=&quot;0&quot; cellspacing=&quot;0&quot; cellpadding=&quot;4&quot;>&#10;        <tr><td colspan=&quot;2&quot; bgcolor=&quot;#fde68a&quot;><b>loan</b></td></tr>&#10;        <tr><td align=&quot;left&quot;><u>id</u></td><td align=&quot;right&quot; port=&quot;id&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>copy_id</td><td align=&quot;right&quot; port=&quot;copy&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>member_id</td><td align=&quot;right&quot; port=&quot;member&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>due</td><td align=&quot;right&quot;><i>date</i></td></tr>&#10;    </table>"
    graphics [ w 180.0 h 108.0 type "rectangle" fill "#ffffff" hasOutline 0 outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "loan&#10;id | bigint&#10;copy_id | bigint&#10;member_id | bigint&#10;due | date" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" ]
  ]
  node [
    id 1
    node_id "hold"
    label "hold&#10;book_id | bigint&#10;member_id | bigint&#10;placed | date"
    shape "plain"
    fontsize "12"
    graphviz_html_label "<table border=&quot;1&quot; cellborder=&quot;0&quot; cellspacing=&quot;0&quot; cellpadding=&quot;4&quot;>&#10;        <tr><td colspan=&quot;2&quot; bgcolor=&quot;#fde68a&quot;><b>hold</b></td></tr>&#10;        <tr><td align=&quot;left&quot;>book_id</td><td align=&quot;right&quot; port=&quot;book&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>member_id</td><td align=&quot;right&quot; port=&quot;member&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>placed</td><td align=&quot;right&quot;><i>date</i></td></tr>&#10;    </table>"
    graphics [ w 180.0 h 90.0 type "rectangle" fill "#ffffff" hasOutline 0 outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "hold&#10;book_id | bigint&#10;member_id | bigint&#10;placed | date" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" ]
  ]
  node [
    id 2
    node_id "copy"
    label "copy&#10;id | bigint&#10;book_id | bigint&#10;branch_id | int"
    shape "plain"
    fontsize "12"
    graphviz_html_label "<table border=&quot;1&quot; cellborder=&quot;0&quot; cellspacing=&quot;0&quot; cellpadding=&quot;4&quot;>&#10;        <tr><td colspan=&quot;2&quot; bgcolor=&quot;#bfdbfe&quot;><b>copy</b></td></tr>&#10;        <tr><td align=&quot;left&quot; port=&quot;id&quot;><u>id</u></td><td align=&quot;right&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>book_id</td><td align=&quot;right&quot; port=&quot;book&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>branch_id</td><td align=&quot;right&quot; port=&quot;branch&quot;><i>int</i></td></tr>&#10;    </table>"
    graphics [ w 162.0 h 90.0 type "rectangle" fill "#ffffff" hasOutline 0 outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "copy&#10;id | bigint&#10;book_id | bigint&#10;branch_id | int" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" ]
  ]
  node [
    id 3
    node_id "member"
    label "member&#10;id | bigint&#10;name | text&#10;home_branch | int"
    shape "plain"
    fontsize "12"
    graphviz_html_label "<table border=&quot;1&quot; cellborder=&quot;0&quot; cellspacing=&quot;0&quot; cellpadding=&quot;4&quot;>&#10;        <tr><td colspan=&quot;2&quot; bgcolor=&quot;#bbf7d0&quot;><b>member</b></td></tr>&#10;        <tr><td align=&quot;left&quot; port=&quot;id&quot;><u>id</u></td><td align=&quot;right&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>name</td><td align=&quot;right&quot;><i>text</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>home_branch</td><td align=&quot;right&quot; port=&quot;branch&quot;><i>int</i></td></tr>&#10;    </table>"
    graphics [ w 171.0 h 90.0 type "rectangle" fill "#ffffff" hasOutline 0 outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "member&#10;id | bigint&#10;name | text&#10;home_branch | int" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" ]
  ]
  node [
    id 4
    node_id "book"
    label "book&#10;id | bigint&#10;title | text&#10;isbn | char(13)"
    shape "plain"
    fontsize "12"
    graphviz_html_label "<table border=&quot;1&quot; cellborder=&quot;0&quot; cellspacing=&quot;0&quot; cellpadding=&quot;4&quot;>&#10;        <tr><td colspan=&quot;2&quot; bgcolor=&quot;#bfdbfe&quot;><b>book</b></td></tr>&#10;        <tr><td align=&quot;left&quot; port=&quot;id&quot;><u>id</u></td><td align=&quot;right&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>title</td><td align=&quot;right&quot;><i>text</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>isbn</td><td align=&quot;right&quot;><i>char(13)</i></td></tr>&#10;    </table>"
    graphics [ w 153.0 h 90.0 type "rectangle" fill "#ffffff" hasOutline 0 outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "book&#10;id | bigint&#10;title | text&#10;isbn | char(13)" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" ]
  ]
  node [
    id 5
    node_id "branch"
    label "branch&#10;id | int&#10;town | text"
    shape "plain"
    fontsize "12"
    graphviz_html_label "<table border=&quot;1&quot; cellborder=&quot;0&quot; cellspacing=&quot;0&quot; cellpadding=&quot;4&quot;>&#10;        <tr><td colspan=&quot;2&quot; bgcolor=&quot;#bbf7d0&quot;><b>branch</b></td></tr>&#10;        <tr><td align=&quot;left&quot; port=&quot;id&quot;><u>id</u></td><td align=&quot;right&quot;><i>int</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>town</td><td align=&quot;right&quot;><i>text</i></td></tr>&#10;    </table>"
    graphics [ w 117.0 h 72.0 type "rectangle" fill "#ffffff" hasOutline 0 outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "branch&#10;id | int&#10;town | text" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" ]
  ]
  edge [
    source 0
    target 2
    dir "both"
    arrowtail "crow"
    arrowhead "none"
    tailport "copy"
    headport "id"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "crows_foot_many" targetArrow "none" ]
  ]
  edge [
    source 0
    target 3
    dir "both"
    arrowtail "crow"
    arrowhead "none"
    tailport "member"
    headport "id"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "crows_foot_many" targetArrow "none" ]
  ]
  edge [
    source 1
    target 4
    dir "both"
    arrowtail "crow"
    arrowhead "none"
    tailport "book"
    headport "id"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "crows_foot_many" targetArrow "none" ]
  ]
  edge [
    source 1
    target 3
    dir "both"
    arrowtail "crow"
    arrowhead "none"
    tailport "member"
    headport "id"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "crows_foot_many" targetArrow "none" ]
  ]
  edge [
    source 2
    target 4
    dir "both"
    arrowtail "crow"
    arrowhead "none"
    tailport "book"
    headport "id"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "crows_foot_many" targetArrow "none" ]
  ]
  edge [
    source 2
    target 5
    dir "both"
    arrowtail "crow"
    arrowhead "none"
    tailport "branch"
    headport "id"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "crows_foot_many" targetArrow "none" ]
  ]
  edge [
    source 3
    target 5
    dir "both"
    arrowtail "crow"
    arrowhead "none"
    tailport "branch"
    headport "id"
    style "dashed"
    graphics [ fill "#000000" style "dashed" width 1 sourceArrow "crows_foot_many" targetArrow "none" ]
  ]
]
