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
    layer_index 0
    x 61.5
    y 187.5
    width 107.0
    height 114.0
    graphics [ x 61.5 y 187.5 w 107.0 h 114.0 type "rectangle" fill "#ffffff" hasOutline 0 outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "loan&#10;id | bigint&#10;copy_id | bigint&#10;member_id | bigint&#10;due | date" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" ]
  ]
  node [
    id 1
    node_id "hold"
    label "hold&#10;book_id | bigint&#10;member_id | bigint&#10;placed | date"
    shape "plain"
    fontsize "12"
    graphviz_html_label "<table border=&quot;1&quot; cellborder=&quot;0&quot; cellspacing=&quot;0&quot; cellpadding=&quot;4&quot;>&#10;        <tr><td colspan=&quot;2&quot; bgcolor=&quot;#fde68a&quot;><b>hold</b></td></tr>&#10;        <tr><td align=&quot;left&quot;>book_id</td><td align=&quot;right&quot; port=&quot;book&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>member_id</td><td align=&quot;right&quot; port=&quot;member&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>placed</td><td align=&quot;right&quot;><i>date</i></td></tr>&#10;    </table>"
    layer_index 0
    x 61.5
    y 66.5
    width 107.0
    height 92.0
    graphics [ x 61.5 y 66.5 w 107.0 h 92.0 type "rectangle" fill "#ffffff" hasOutline 0 outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "hold&#10;book_id | bigint&#10;member_id | bigint&#10;placed | date" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" ]
  ]
  node [
    id 2
    node_id "copy"
    label "copy&#10;id | bigint&#10;book_id | bigint&#10;branch_id | int"
    shape "plain"
    fontsize "12"
    graphviz_html_label "<table border=&quot;1&quot; cellborder=&quot;0&quot; cellspacing=&quot;0&quot; cellpadding=&quot;4&quot;>&#10;        <tr><td colspan=&quot;2&quot; bgcolor=&quot;#bfdbfe&quot;><b>copy</b></td></tr>&#10;        <tr><td align=&quot;left&quot; port=&quot;id&quot;><u>id</u></td><td align=&quot;right&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>book_id</td><td align=&quot;right&quot; port=&quot;book&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>branch_id</td><td align=&quot;right&quot; port=&quot;branch&quot;><i>int</i></td></tr>&#10;    </table>"
    layer_index 1
    x 246.1
    y 111.0
    width 100.0
    height 92.0
    graphics [ x 246.1 y 111.0 w 100.0 h 92.0 type "rectangle" fill "#ffffff" hasOutline 0 outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "copy&#10;id | bigint&#10;book_id | bigint&#10;branch_id | int" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" ]
  ]
  node [
    id 3
    node_id "member"
    label "member&#10;id | bigint&#10;name | text&#10;home_branch | int"
    shape "plain"
    fontsize "12"
    graphviz_html_label "<table border=&quot;1&quot; cellborder=&quot;0&quot; cellspacing=&quot;0&quot; cellpadding=&quot;4&quot;>&#10;        <tr><td colspan=&quot;2&quot; bgcolor=&quot;#bbf7d0&quot;><b>member</b></td></tr>&#10;        <tr><td align=&quot;left&quot; port=&quot;id&quot;><u>id</u></td><td align=&quot;right&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>name</td><td align=&quot;right&quot;><i>text</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>home_branch</td><td align=&quot;right&quot; port=&quot;branch&quot;><i>int</i></td></tr>&#10;    </table>"
    layer_index 1
    x 246.1
    y 221.0
    width 121.0
    height 92.0
    graphics [ x 246.1 y 221.0 w 121.0 h 92.0 type "rectangle" fill "#ffffff" hasOutline 0 outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "member&#10;id | bigint&#10;name | text&#10;home_branch | int" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" ]
  ]
  node [
    id 4
    node_id "book"
    label "book&#10;id | bigint&#10;title | text&#10;isbn | char(13)"
    shape "plain"
    fontsize "12"
    graphviz_html_label "<table border=&quot;1&quot; cellborder=&quot;0&quot; cellspacing=&quot;0&quot; cellpadding=&quot;4&quot;>&#10;        <tr><td colspan=&quot;2&quot; bgcolor=&quot;#bfdbfe&quot;><b>book</b></td></tr>&#10;        <tr><td align=&quot;left&quot; port=&quot;id&quot;><u>id</u></td><td align=&quot;right&quot;><i>bigint</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>title</td><td align=&quot;right&quot;><i>text</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>isbn</td><td align=&quot;right&quot;><i>char(13)</i></td></tr>&#10;    </table>"
    layer_index 2
    x 419.7
    y 54.0
    width 85.0
    height 92.0
    graphics [ x 419.7 y 54.0 w 85.0 h 92.0 type "rectangle" fill "#ffffff" hasOutline 0 outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "book&#10;id | bigint&#10;title | text&#10;isbn | char(13)" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" ]
  ]
  node [
    id 5
    node_id "branch"
    label "branch&#10;id | int&#10;town | text"
    shape "plain"
    fontsize "12"
    graphviz_html_label "<table border=&quot;1&quot; cellborder=&quot;0&quot; cellspacing=&quot;0&quot; cellpadding=&quot;4&quot;>&#10;        <tr><td colspan=&quot;2&quot; bgcolor=&quot;#bbf7d0&quot;><b>branch</b></td></tr>&#10;        <tr><td align=&quot;left&quot; port=&quot;id&quot;><u>id</u></td><td align=&quot;right&quot;><i>int</i></td></tr>&#10;        <tr><td align=&quot;left&quot;>town</td><td align=&quot;right&quot;><i>text</i></td></tr>&#10;    </table>"
    layer_index 2
    x 419.7
    y 153.0
    width 63.0
    height 70.0
    graphics [ x 419.7 y 153.0 w 63.0 h 70.0 type "rectangle" fill "#ffffff" hasOutline 0 outlineStyle "line" outlineWidth 1 ]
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
    graphics [ fill "#000000" style "line" width 1 sourceArrow "crows_foot_many" targetArrow "none" Line [ point [ x 113.85 y 187.50 ] point [ x 121.92 y 187.50 ] point [ x 124.13 y 186.81 ] point [ x 126.73 y 184.76 ] point [ x 129.70 y 181.33 ] point [ x 133.06 y 176.54 ] point [ x 136.80 y 170.37 ] point [ x 140.92 y 162.83 ] point [ x 145.42 y 153.93 ] point [ x 150.30 y 143.65 ] point [ x 155.27 y 133.37 ] point [ x 160.02 y 124.47 ] point [ x 164.55 y 116.93 ] point [ x 168.88 y 110.76 ] point [ x 172.98 y 105.97 ] point [ x 176.87 y 102.54 ] point [ x 180.55 y 100.49 ] point [ x 184.01 y 99.80 ] point [ x 197.41 y 99.80 ] ] ]
    edgeAnchor [ xSource 0.979 ySource 0.000 xTarget -0.974 yTarget -0.243 ]
  ]
  edge [
    source 0
    target 3
    dir "both"
    arrowtail "crow"
    arrowhead "none"
    tailport "member"
    headport "id"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "crows_foot_many" targetArrow "none" Line [ point [ x 113.85 y 209.90 ] point [ x 121.92 y 209.90 ] point [ x 124.13 y 209.92 ] point [ x 126.73 y 209.99 ] point [ x 129.70 y 210.10 ] point [ x 133.06 y 210.26 ] point [ x 136.80 y 210.46 ] point [ x 140.92 y 210.71 ] point [ x 145.42 y 211.01 ] point [ x 150.30 y 211.35 ] point [ x 155.19 y 211.67 ] point [ x 159.70 y 211.89 ] point [ x 163.83 y 212.02 ] point [ x 167.58 y 212.06 ] point [ x 170.96 y 212.01 ] point [ x 173.97 y 211.87 ] point [ x 176.59 y 211.63 ] point [ x 178.84 y 211.30 ] point [ x 187.08 y 209.80 ] ] ]
    edgeAnchor [ xSource 0.979 ySource 0.393 xTarget -0.976 yTarget -0.243 ]
  ]
  edge [
    source 1
    target 4
    dir "both"
    arrowtail "crow"
    arrowhead "none"
    tailport "book"
    headport "id"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "crows_foot_many" targetArrow "none" Line [ point [ x 113.85 y 55.30 ] point [ x 121.92 y 55.30 ] point [ x 124.13 y 55.24 ] point [ x 126.73 y 55.07 ] point [ x 129.70 y 54.79 ] point [ x 133.06 y 54.39 ] point [ x 136.80 y 53.87 ] point [ x 140.92 y 53.25 ] point [ x 145.42 y 52.50 ] point [ x 150.30 y 51.65 ] point [ x 156.24 y 50.74 ] point [ x 163.90 y 49.85 ] point [ x 173.29 y 48.97 ] point [ x 184.40 y 48.10 ] point [ x 197.24 y 47.25 ] point [ x 211.80 y 46.41 ] point [ x 228.09 y 45.58 ] point [ x 246.10 y 44.77 ] point [ x 341.90 y 40.67 ] point [ x 346.78 y 40.49 ] point [ x 351.28 y 40.38 ] point [ x 355.40 y 40.35 ] point [ x 359.14 y 40.39 ] point [ x 362.50 y 40.51 ] point [ x 365.47 y 40.70 ] point [ x 368.07 y 40.96 ] point [ x 370.28 y 41.30 ] point [ x 378.36 y 42.80 ] ] ]
    edgeAnchor [ xSource 0.979 ySource -0.243 xTarget -0.973 yTarget -0.243 ]
  ]
  edge [
    source 1
    target 3
    dir "both"
    arrowtail "crow"
    arrowhead "none"
    tailport "member"
    headport "id"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "crows_foot_many" targetArrow "none" Line [ point [ x 113.85 y 77.70 ] point [ x 121.92 y 77.70 ] point [ x 124.13 y 78.71 ] point [ x 126.73 y 81.73 ] point [ x 129.70 y 86.78 ] point [ x 133.06 y 93.84 ] point [ x 136.80 y 102.92 ] point [ x 140.92 y 114.01 ] point [ x 145.42 y 127.12 ] point [ x 150.30 y 142.25 ] point [ x 155.19 y 157.40 ] point [ x 159.70 y 170.58 ] point [ x 163.83 y 181.79 ] point [ x 167.58 y 191.04 ] point [ x 170.96 y 198.31 ] point [ x 173.97 y 203.61 ] point [ x 176.59 y 206.94 ] point [ x 178.84 y 208.30 ] point [ x 187.08 y 209.80 ] ] ]
    edgeAnchor [ xSource 0.979 ySource 0.243 xTarget -0.976 yTarget -0.243 ]
  ]
  edge [
    source 2
    target 4
    dir "both"
    arrowtail "crow"
    arrowhead "none"
    tailport "book"
    headport "id"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "crows_foot_many" targetArrow "none" Line [ point [ x 294.79 y 122.20 ] point [ x 308.19 y 122.20 ] point [ x 311.65 y 121.60 ] point [ x 315.33 y 119.81 ] point [ x 319.22 y 116.83 ] point [ x 323.32 y 112.65 ] point [ x 327.65 y 107.28 ] point [ x 332.18 y 100.71 ] point [ x 336.93 y 92.95 ] point [ x 341.90 y 84.00 ] point [ x 346.78 y 75.02 ] point [ x 351.28 y 67.19 ] point [ x 355.40 y 60.51 ] point [ x 359.14 y 54.97 ] point [ x 362.50 y 50.59 ] point [ x 365.47 y 47.34 ] point [ x 368.07 y 45.25 ] point [ x 370.28 y 44.30 ] point [ x 378.36 y 42.80 ] ] ]
    edgeAnchor [ xSource 0.974 ySource 0.243 xTarget -0.973 yTarget -0.243 ]
  ]
  edge [
    source 2
    target 5
    dir "both"
    arrowtail "crow"
    arrowhead "none"
    tailport "branch"
    headport "id"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "crows_foot_many" targetArrow "none" Line [ point [ x 294.79 y 144.60 ] point [ x 308.19 y 144.60 ] point [ x 311.65 y 144.64 ] point [ x 315.33 y 144.77 ] point [ x 319.22 y 144.98 ] point [ x 323.32 y 145.28 ] point [ x 327.65 y 145.65 ] point [ x 332.18 y 146.12 ] point [ x 336.93 y 146.67 ] point [ x 341.90 y 147.30 ] point [ x 346.87 y 147.96 ] point [ x 351.63 y 148.57 ] point [ x 356.18 y 149.16 ] point [ x 360.52 y 149.70 ] point [ x 364.65 y 150.21 ] point [ x 368.57 y 150.68 ] point [ x 372.28 y 151.11 ] point [ x 375.78 y 151.50 ] point [ x 389.36 y 153.00 ] ] ]
    edgeAnchor [ xSource 0.974 ySource 0.730 xTarget -0.963 yTarget 0.000 ]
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
    graphics [ fill "#000000" style "dashed" width 1 sourceArrow "crows_foot_many" targetArrow "none" Line [ point [ x 305.12 y 254.60 ] point [ x 313.36 y 254.60 ] point [ x 315.61 y 253.83 ] point [ x 318.23 y 251.52 ] point [ x 321.24 y 247.67 ] point [ x 324.62 y 242.28 ] point [ x 328.37 y 235.34 ] point [ x 332.50 y 226.87 ] point [ x 337.01 y 216.86 ] point [ x 341.90 y 205.30 ] point [ x 346.87 y 193.72 ] point [ x 351.63 y 183.64 ] point [ x 356.18 y 175.05 ] point [ x 360.52 y 167.95 ] point [ x 364.65 y 162.35 ] point [ x 368.57 y 158.24 ] point [ x 372.28 y 155.62 ] point [ x 375.78 y 154.50 ] point [ x 389.36 y 153.00 ] ] ]
    edgeAnchor [ xSource 0.976 ySource 0.730 xTarget -0.963 yTarget 0.000 ]
  ]
]
