Creator "layerdraw"
graph [
  directed 1
  name "services"
  compound "true"
  style "rounded"
  labeljust "l"
  fontsize "12"
  node [
    id 0
    node_id "browser"
    label "Browser"
    shape "ellipse"
    style "rounded"
    graphics [ w 81.0 h 36.0 type "ellipse" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Browser" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
  node [
    id 1
    node_id "phone"
    label "Phone app"
    shape "ellipse"
    style "rounded"
    graphics [ w 99.0 h 36.0 type "ellipse" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Phone app" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
  node [
    id 2
    node_id "gateway"
    label "API gateway"
    shape "box"
    style "rounded"
    tooltip "Ends TLS and limits request rates"
    graphics [ w 117.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "API gateway" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 14
  ]
  node [
    id 3
    node_id "catalogue"
    label "Catalogue"
    shape "box"
    style "rounded"
    graphics [ w 99.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Catalogue" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 15
  ]
  node [
    id 4
    node_id "orders"
    label "Orders"
    shape "box"
    style "rounded"
    graphics [ w 72.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Orders" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 15
  ]
  node [
    id 5
    node_id "accounts"
    label "Accounts"
    shape "box"
    style "rounded"
    graphics [ w 90.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Accounts" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 15
  ]
  node [
    id 6
    node_id "billing"
    label "Billing"
    shape "box"
    style "rounded"
    graphics [ w 81.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Billing" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 15
  ]
  node [
    id 7
    node_id "products"
    label "Products"
    shape "cylinder"
    style "rounded"
    graphics [ w 90.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Products" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 16
  ]
  node [
    id 8
    node_id "ledger"
    label "Ledger"
    shape "cylinder"
    style "rounded"
    graphics [ w 72.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Ledger" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 16
  ]
  node [
    id 9
    node_id "users"
    label "Users"
    shape "cylinder"
    style "rounded"
    graphics [ w 63.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Users" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 16
  ]
  node [
    id 10
    node_id "queue"
    label "Event queue"
    shape "cds"
    style "rounded"
    graphics [ w 117.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Event queue" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 14
  ]
  node [
    id 11
    node_id "mailer"
    label "Mailer"
    shape "box"
    style "rounded"
    graphics [ w 72.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Mailer" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 14
  ]
  node [
    id 12
    node_id "bank"
    label "Card network"
    shape "ellipse"
    style "dashed"
    graphics [ w 126.0 h 36.0 type "ellipse" fill "#ffffff" outline "#000000" outlineStyle "dashed" outlineWidth 1 ]
    LabelGraphics [ text "Card network" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
  node [
    id 13
    node_id "backup"
    label "Nightly backup"
    shape "folder"
    style "rounded"
    graphics [ w 144.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Nightly backup" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
  node [
    id 14
    node_id "cluster_cloud"
    label "Production"
    style "rounded"
    labeljust "l"
    fontsize "12"
    graphics [ w 108.0 h 36.0 type "roundrectangle" hasFill 0 outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Production" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" anchor "t" ]
    isGroup 1
  ]
  node [
    id 15
    node_id "cluster_services"
    label "Services"
    style "rounded"
    labeljust "l"
    fontsize "12"
    color "#3b82f6"
    bgcolor "#3b82f614"
    graphics [ w 90.0 h 36.0 type "roundrectangle" fill "#3b82f6" outline "#3b82f6" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Services" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" anchor "t" ]
    isGroup 1
    gid 14
  ]
  node [
    id 16
    node_id "cluster_data"
    label "Data"
    style "rounded"
    labeljust "l"
    fontsize "12"
    color "#10b981"
    bgcolor "#10b98114"
    graphics [ w 54.0 h 36.0 type "roundrectangle" fill "#10b981" outline "#10b981" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Data" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" anchor "t" ]
    isGroup 1
    gid 14
  ]
  edge [
    source 0
    target 2
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 1
    target 2
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 2
    target 3
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 2
    target 4
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 2
    target 5
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 4
    target 6
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 4
    target 10
    fontsize "11"
    style "dashed"
    label "placed"
    graphics [ fill "#000000" style "dashed" width 1 sourceArrow "none" targetArrow "standard" ]
    LabelGraphics [ text "placed" color "#000000" fontName "Dialog" fontSize 11 fontStyle "plain" ]
  ]
  edge [
    source 10
    target 11
    fontsize "11"
    style "dashed"
    graphics [ fill "#000000" style "dashed" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 3
    target 7
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 6
    target 8
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 5
    target 9
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
  edge [
    source 6
    target 12
    fontsize "11"
    label "charge"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
    LabelGraphics [ text "charge" color "#000000" fontName "Dialog" fontSize 11 fontStyle "plain" ]
  ]
  edge [
    source 16
    target 13
    fontsize "11"
    tail_member "ledger"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" ]
  ]
]
