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
    layer_index 0
    x 265.0
    y 26.0
    width 78.0
    height 36.0
    graphics [ x 265.0 y 26.0 w 78.0 h 36.0 type "ellipse" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Browser" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
  node [
    id 1
    node_id "phone"
    label "Phone app"
    shape "ellipse"
    style "rounded"
    layer_index 0
    x 371.0
    y 26.0
    width 98.0
    height 36.0
    graphics [ x 371.0 y 26.0 w 98.0 h 36.0 type "ellipse" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Phone app" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
  node [
    id 2
    node_id "gateway"
    label "API gateway"
    shape "box"
    style "rounded"
    tooltip "Ends TLS and limits request rates"
    layer_index 1
    x 265.0
    y 115.4
    width 95.0
    height 36.0
    graphics [ x 265.0 y 115.4 w 95.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "API gateway" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 14
  ]
  node [
    id 3
    node_id "catalogue"
    label "Catalogue"
    shape "box"
    style "rounded"
    layer_index 2
    x 360.0
    y 204.8
    width 80.0
    height 36.0
    graphics [ x 360.0 y 204.8 w 80.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Catalogue" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 15
  ]
  node [
    id 4
    node_id "orders"
    label "Orders"
    shape "box"
    style "rounded"
    layer_index 2
    x 180.5
    y 204.8
    width 59.0
    height 36.0
    graphics [ x 180.5 y 204.8 w 59.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Orders" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 15
  ]
  node [
    id 5
    node_id "accounts"
    label "Accounts"
    shape "box"
    style "rounded"
    layer_index 2
    x 265.0
    y 204.8
    width 74.0
    height 36.0
    graphics [ x 265.0 y 204.8 w 74.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Accounts" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 15
  ]
  node [
    id 6
    node_id "billing"
    label "Billing"
    shape "box"
    style "rounded"
    layer_index 3
    x 178.0
    y 290.0
    width 54.0
    height 36.0
    graphics [ x 178.0 y 290.0 w 54.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Billing" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 15
  ]
  node [
    id 7
    node_id "products"
    label "Products"
    shape "cylinder"
    style "rounded"
    layer_index 4
    x 364.0
    y 389.4
    width 72.0
    height 36.0
    graphics [ x 364.0 y 389.4 w 72.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Products" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 16
  ]
  node [
    id 8
    node_id "ledger"
    label "Ledger"
    shape "cylinder"
    style "rounded"
    layer_index 4
    x 208.0
    y 389.4
    width 60.0
    height 36.0
    graphics [ x 208.0 y 389.4 w 60.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Ledger" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 16
  ]
  node [
    id 9
    node_id "users"
    label "Users"
    shape "cylinder"
    style "rounded"
    layer_index 4
    x 283.0
    y 389.4
    width 54.0
    height 36.0
    graphics [ x 283.0 y 389.4 w 54.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Users" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 16
  ]
  node [
    id 10
    node_id "queue"
    label "Event queue"
    shape "cds"
    style "rounded"
    layer_index 3
    x 68.5
    y 290.0
    width 101.0
    height 36.0
    graphics [ x 68.5 y 290.0 w 101.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Event queue" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 14
  ]
  node [
    id 11
    node_id "mailer"
    label "Mailer"
    shape "box"
    style "rounded"
    layer_index 4
    x 59.0
    y 389.4
    width 55.0
    height 36.0
    graphics [ x 59.0 y 389.4 w 55.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Mailer" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
    gid 14
  ]
  node [
    id 12
    node_id "bank"
    label "Card network"
    shape "ellipse"
    style "dashed"
    layer_index 5
    x 108.5
    y 471.4
    width 117.0
    height 36.0
    graphics [ x 108.5 y 471.4 w 117.0 h 36.0 type "ellipse" fill "#ffffff" outline "#000000" outlineStyle "dashed" outlineWidth 1 ]
    LabelGraphics [ text "Card network" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
  node [
    id 13
    node_id "backup"
    label "Nightly backup"
    shape "folder"
    style "rounded"
    layer_index 5
    x 239.0
    y 471.4
    width 108.0
    height 36.0
    graphics [ x 239.0 y 471.4 w 108.0 h 36.0 type "roundrectangle" fill "#ffffff" outline "#000000" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Nightly backup" color "#000000" fontName "Dialog" fontSize 14 fontStyle "plain" ]
  ]
  node [
    id 14
    node_id "cluster_cloud"
    label "Production"
    style "rounded"
    labeljust "l"
    fontsize "12"
    x 214.0
    y 247.7
    width 412.0
    height 359.4
    graphics [ x 214.0 y 247.7 w 412.0 h 359.4 type "roundrectangle" hasFill 0 outline "#000000" outlineStyle "line" outlineWidth 1 ]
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
    x 275.5
    y 237.7
    width 269.0
    height 160.6
    graphics [ x 275.5 y 237.7 w 269.0 h 160.6 type "roundrectangle" fill "#3b82f6" outline "#3b82f6" outlineStyle "line" outlineWidth 1 ]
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
    x 289.0
    y 379.7
    width 242.0
    height 75.4
    graphics [ x 289.0 y 379.7 w 242.0 h 75.4 type "roundrectangle" fill "#10b981" outline "#10b981" outlineStyle "line" outlineWidth 1 ]
    LabelGraphics [ text "Data" color "#000000" fontName "Dialog" fontSize 12 fontStyle "plain" anchor "t" ]
    isGroup 1
    gid 14
  ]
  edge [
    source 0
    target 2
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 265.00 y 44.00 ] point [ x 265.00 y 97.39 ] ] ]
    edgeAnchor [ xSource 0.000 ySource 1.000 xTarget 0.000 yTarget -1.001 ]
  ]
  edge [
    source 1
    target 2
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 341.20 y 40.29 ] point [ x 296.93 y 97.39 ] ] ]
    edgeAnchor [ xSource -0.608 ySource 0.794 xTarget 0.672 yTarget -1.001 ]
  ]
  edge [
    source 2
    target 3
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 300.07 y 133.40 ] point [ x 309.30 y 145.40 ] point [ x 311.06 y 147.80 ] point [ x 313.26 y 151.00 ] point [ x 315.90 y 154.98 ] point [ x 318.98 y 159.76 ] point [ x 322.49 y 165.33 ] point [ x 326.44 y 171.69 ] point [ x 330.83 y 178.85 ] point [ x 335.65 y 186.79 ] ] ]
    edgeAnchor [ xSource 0.738 ySource 1.000 xTarget -0.609 yTarget -1.001 ]
  ]
  edge [
    source 2
    target 4
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 230.46 y 133.40 ] point [ x 220.94 y 145.40 ] point [ x 219.17 y 147.80 ] point [ x 217.06 y 151.00 ] point [ x 214.61 y 154.98 ] point [ x 211.80 y 159.76 ] point [ x 208.65 y 165.33 ] point [ x 205.16 y 171.69 ] point [ x 201.32 y 178.85 ] point [ x 197.13 y 186.79 ] ] ]
    edgeAnchor [ xSource -0.727 ySource 1.000 xTarget 0.564 yTarget -1.001 ]
  ]
  edge [
    source 2
    target 5
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 265.00 y 133.41 ] point [ x 265.00 y 186.79 ] ] ]
    edgeAnchor [ xSource 0.000 ySource 1.001 xTarget 0.000 yTarget -1.001 ]
  ]
  edge [
    source 4
    target 6
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 193.21 y 222.81 ] point [ x 197.49 y 231.80 ] point [ x 198.27 y 233.58 ] point [ x 198.95 y 235.40 ] point [ x 199.52 y 237.28 ] point [ x 199.99 y 239.20 ] point [ x 200.35 y 241.18 ] point [ x 200.61 y 243.20 ] point [ x 200.77 y 245.28 ] point [ x 200.82 y 247.40 ] point [ x 200.76 y 249.52 ] point [ x 200.57 y 251.60 ] point [ x 200.26 y 253.62 ] point [ x 199.83 y 255.60 ] point [ x 199.27 y 257.52 ] point [ x 198.59 y 259.40 ] point [ x 197.79 y 261.22 ] point [ x 196.86 y 263.00 ] point [ x 191.77 y 272.00 ] ] ]
    edgeAnchor [ xSource 0.431 ySource 1.001 xTarget 0.510 yTarget -1.000 ]
  ]
  edge [
    source 4
    target 10
    fontsize "11"
    style "dashed"
    label "placed"
    graphics [ fill "#000000" style "dashed" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 162.63 y 222.80 ] point [ x 156.09 y 231.80 ] point [ x 154.88 y 233.58 ] point [ x 153.81 y 235.40 ] point [ x 152.87 y 237.28 ] point [ x 152.06 y 239.20 ] point [ x 151.39 y 241.18 ] point [ x 150.85 y 243.20 ] point [ x 150.44 y 245.28 ] point [ x 150.17 y 247.40 ] point [ x 149.77 y 249.52 ] point [ x 148.99 y 251.60 ] point [ x 147.83 y 253.62 ] point [ x 146.30 y 255.60 ] point [ x 144.38 y 257.52 ] point [ x 142.08 y 259.40 ] point [ x 139.41 y 261.22 ] point [ x 136.35 y 263.00 ] point [ x 108.14 y 278.21 ] ] ]
    edgeAnchor [ xSource -0.606 ySource 1.000 xTarget 0.785 yTarget -0.655 ]
    LabelGraphics [ text "placed" color "#000000" fontName "Dialog" fontSize 11 fontStyle "plain" ]
  ]
  edge [
    source 10
    target 11
    fontsize "11"
    style "dashed"
    graphics [ fill "#000000" style "dashed" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 63.66 y 303.01 ] point [ x 61.50 y 371.40 ] ] ]
    edgeAnchor [ xSource -0.096 ySource 0.723 xTarget 0.091 yTarget -1.000 ]
  ]
  edge [
    source 3
    target 7
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 361.89 y 222.80 ] point [ x 363.77 y 371.40 ] ] ]
    edgeAnchor [ xSource 0.047 ySource 1.000 xTarget -0.006 yTarget -1.000 ]
  ]
  edge [
    source 6
    target 8
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 185.73 y 308.01 ] point [ x 199.23 y 371.62 ] ] ]
    edgeAnchor [ xSource 0.286 ySource 1.001 xTarget -0.292 yTarget -0.988 ]
  ]
  edge [
    source 5
    target 9
    fontsize "11"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 271.46 y 222.80 ] point [ x 281.75 y 371.43 ] ] ]
    edgeAnchor [ xSource 0.175 ySource 1.000 xTarget -0.046 yTarget -0.998 ]
  ]
  edge [
    source 6
    target 12
    fontsize "11"
    label "charge"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 158.15 y 306.92 ] point [ x 154.36 y 310.83 ] point [ x 150.60 y 314.45 ] point [ x 146.89 y 317.77 ] point [ x 143.22 y 320.80 ] point [ x 139.58 y 323.54 ] point [ x 135.99 y 325.99 ] point [ x 132.43 y 328.14 ] point [ x 128.92 y 330.00 ] point [ x 124.14 y 333.12 ] point [ x 119.99 y 337.46 ] point [ x 116.48 y 343.04 ] point [ x 113.61 y 349.85 ] point [ x 111.37 y 357.89 ] point [ x 109.78 y 367.16 ] point [ x 108.82 y 377.67 ] point [ x 108.50 y 389.40 ] point [ x 108.50 y 453.40 ] ] ]
    edgeAnchor [ xSource -0.735 ySource 0.940 xTarget 0.000 yTarget -1.000 ]
    LabelGraphics [ text "charge" color "#000000" fontName "Dialog" fontSize 11 fontStyle "plain" ]
  ]
  edge [
    source 16
    target 13
    fontsize "11"
    tail_member "ledger"
    graphics [ fill "#000000" style "line" width 1 sourceArrow "none" targetArrow "standard" Line [ point [ x 218.01 y 417.40 ] point [ x 225.04 y 457.39 ] ] ]
    edgeAnchor [ xSource -0.587 ySource 1.000 xTarget -0.259 yTarget -0.778 ]
  ]
]
