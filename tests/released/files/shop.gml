Creator "layerdraw"
graph [
  directed 1
  name "shop"
  node [
    id 0
    node_id "web"
    label "Web shop"
    graphics [ w 90.0 h 36.0 type "ellipse" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Web shop" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
  node [
    id 1
    node_id "app"
    label "Mobile app"
    graphics [ w 108.0 h 36.0 type "ellipse" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Mobile app" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
  node [
    id 2
    node_id "cdn"
    label "CDN"
    shape "box"
    fillcolor "#bbdcf5"
    style "rounded,filled"
    graphics [ w 54.0 h 36.0 type "roundrectangle" fill "#bbdcf5" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "CDN" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 15
  ]
  node [
    id 3
    node_id "gateway"
    label "API gateway"
    shape "box"
    fillcolor "#bbdcf5"
    style "rounded,filled"
    graphics [ w 117.0 h 36.0 type "roundrectangle" fill "#bbdcf5" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "API gateway" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 15
  ]
  node [
    id 4
    node_id "accounts"
    label "Accounts"
    shape "box"
    fillcolor "#cde8be"
    style "rounded,filled"
    graphics [ w 90.0 h 36.0 type "roundrectangle" fill "#cde8be" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Accounts" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 16
  ]
  node [
    id 5
    node_id "catalogue"
    label "Catalogue"
    shape "box"
    fillcolor "#cde8be"
    style "rounded,filled"
    graphics [ w 99.0 h 36.0 type "roundrectangle" fill "#cde8be" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Catalogue" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 16
  ]
  node [
    id 6
    node_id "search"
    label "Search"
    shape "box"
    fillcolor "#cde8be"
    style "rounded,filled"
    graphics [ w 72.0 h 36.0 type "roundrectangle" fill "#cde8be" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Search" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 16
  ]
  node [
    id 7
    node_id "basket"
    label "Basket"
    shape "box"
    fillcolor "#cde8be"
    style "rounded,filled"
    graphics [ w 72.0 h 36.0 type "roundrectangle" fill "#cde8be" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Basket" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 16
  ]
  node [
    id 8
    node_id "orders"
    label "Orders"
    shape "box"
    fillcolor "#cde8be"
    style "rounded,filled"
    graphics [ w 72.0 h 36.0 type "roundrectangle" fill "#cde8be" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Orders" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 16
  ]
  node [
    id 9
    node_id "payments"
    label "Payments"
    shape "box"
    fillcolor "#cde8be"
    style "rounded,filled"
    graphics [ w 90.0 h 36.0 type "roundrectangle" fill "#cde8be" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Payments" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 16
  ]
  node [
    id 10
    node_id "users_db"
    label "Users"
    shape "cylinder"
    fillcolor "#f7dca8"
    style "filled"
    graphics [ w 63.0 h 36.0 type "rectangle" fill "#f7dca8" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Users" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 17
  ]
  node [
    id 11
    node_id "index"
    label "Search index"
    shape "cylinder"
    fillcolor "#f7dca8"
    style "filled"
    graphics [ w 126.0 h 36.0 type "rectangle" fill "#f7dca8" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Search index" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 17
  ]
  node [
    id 12
    node_id "cache"
    label "Cache"
    shape "cylinder"
    fillcolor "#f7dca8"
    style "filled"
    graphics [ w 63.0 h 36.0 type "rectangle" fill "#f7dca8" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Cache" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 17
  ]
  node [
    id 13
    node_id "orders_db"
    label "Order book"
    shape "cylinder"
    fillcolor "#f7dca8"
    style "filled"
    graphics [ w 108.0 h 36.0 type "rectangle" fill "#f7dca8" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Order book" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 17
  ]
  node [
    id 14
    node_id "bank"
    label "Card&#10;processor"
    shape "hexagon"
    fillcolor "#f3d1d1"
    style "filled"
    graphics [ w 99.0 h 54.0 type "hexagon" fill "#f3d1d1" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Card&#10;processor" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
  node [
    id 15
    node_id "edge"
    label "Public edge"
    fillcolor "#eaf3fb"
    color "#9aa5b1"
    style "rounded,filled"
    graphics [ w 117.0 h 36.0 type "roundrectangle" fill "#eaf3fb" outline "#9aa5b1" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Public edge" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" anchor "t" ]
    isGroup 1
  ]
  node [
    id 16
    node_id "core"
    label "Services"
    fillcolor "#f0f7ec"
    color "#9aa5b1"
    style "rounded,filled"
    graphics [ w 90.0 h 36.0 type "roundrectangle" fill "#f0f7ec" outline "#9aa5b1" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Services" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" anchor "t" ]
    isGroup 1
  ]
  node [
    id 17
    node_id "data"
    label "Storage"
    fillcolor "#fbf3e4"
    color "#9aa5b1"
    style "rounded,filled"
    graphics [ w 81.0 h 36.0 type "roundrectangle" fill "#fbf3e4" outline "#9aa5b1" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Storage" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" anchor "t" ]
    isGroup 1
  ]
  edge [
    source 0
    target 2
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 0
    target 3
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 1
    target 3
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 3
    target 4
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 3
    target 5
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 3
    target 6
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 3
    target 7
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 3
    target 8
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 4
    target 10
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 6
    target 11
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 5
    target 11
    label "nightly"
    style "dashed"
    graphics [ fill "#000000" style "dashed" width 1 sourceArrow "none" targetArrow "standard" ]
    LabelGraphics [ text "nightly" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
  edge [
    source 5
    target 12
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 7
    target 12
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 7
    target 5
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 8
    target 7
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 8
    target 9
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 8
    target 13
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 8
    target 4
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 9
    target 13
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 9
    target 14
    label "charge"
    style "dashed"
    graphics [ fill "#000000" style "dashed" width 1 sourceArrow "none" targetArrow "standard" ]
    LabelGraphics [ text "charge" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
]
