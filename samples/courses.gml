# The prerequisites of a computing degree, coloured by year.
graph [
  directed 1
  name "courses"
  node [
    id 0
    label "Programming"
    year 1
    graphics [ type "roundrectangle" fill "#DCEBFA" ]
  ]
  node [
    id 1
    label "Discrete maths"
    year 1
    graphics [ type "roundrectangle" fill "#DCEBFA" ]
  ]
  node [
    id 2
    label "Calculus"
    year 1
    graphics [ type "roundrectangle" fill "#DCEBFA" ]
  ]
  node [
    id 3
    label "Linear algebra"
    year 1
    graphics [ type "roundrectangle" fill "#DCEBFA" ]
  ]
  node [
    id 4
    label "Data structures"
    year 2
    graphics [ type "roundrectangle" fill "#DDF0D5" ]
  ]
  node [
    id 5
    label "Computer systems"
    year 2
    graphics [ type "roundrectangle" fill "#DDF0D5" ]
  ]
  node [
    id 6
    label "Probability"
    year 2
    graphics [ type "roundrectangle" fill "#DDF0D5" ]
  ]
  node [
    id 7
    label "Automata"
    year 2
    graphics [ type "roundrectangle" fill "#DDF0D5" ]
  ]
  node [
    id 8
    label "Numerical methods"
    year 2
    graphics [ type "roundrectangle" fill "#DDF0D5" ]
  ]
  node [
    id 9
    label "Algorithms"
    year 3
    graphics [ type "roundrectangle" fill "#FCEFC7" ]
  ]
  node [
    id 10
    label "Databases"
    year 3
    graphics [ type "roundrectangle" fill "#FCEFC7" ]
  ]
  node [
    id 11
    label "Operating systems"
    year 3
    graphics [ type "roundrectangle" fill "#FCEFC7" ]
  ]
  node [
    id 12
    label "Networks"
    year 3
    graphics [ type "roundrectangle" fill "#FCEFC7" ]
  ]
  node [
    id 13
    label "Compilers"
    year 3
    graphics [ type "roundrectangle" fill "#FCEFC7" ]
  ]
  node [
    id 14
    label "Machine learning"
    year 3
    graphics [ type "roundrectangle" fill "#FCEFC7" ]
  ]
  node [
    id 15
    label "Graphics"
    year 3
    graphics [ type "roundrectangle" fill "#FCEFC7" ]
  ]
  node [
    id 16
    label "Distributed systems"
    year 4
    graphics [ type "roundrectangle" fill "#F8DCDC" ]
  ]
  node [
    id 17
    label "Cryptography"
    year 4
    graphics [ type "roundrectangle" fill "#F8DCDC" ]
  ]
  node [
    id 18
    label "Complexity"
    year 4
    graphics [ type "roundrectangle" fill "#F8DCDC" ]
  ]
  node [
    id 19
    label "Computer vision"
    year 4
    graphics [ type "roundrectangle" fill "#F8DCDC" ]
  ]
  edge [ source 0 target 4 ]
  edge [ source 1 target 4 ]
  edge [ source 0 target 5 ]
  edge [ source 1 target 6 ]
  edge [ source 2 target 6 ]
  edge [ source 1 target 7 ]
  edge [ source 0 target 8 ]
  edge [ source 2 target 8 ]
  edge [ source 3 target 8 ]
  edge [ source 4 target 9 ]
  edge [ source 6 target 9 ]
  edge [ source 4 target 10 ]
  edge [ source 4 target 11 ]
  edge [ source 5 target 11 ]
  edge [ source 5 target 12 ]
  edge [ source 6 target 12 ]
  edge [ source 4 target 13 ]
  edge [ source 5 target 13 ]
  edge [ source 7 target 13 ]
  edge [ source 3 target 14 ]
  edge [ source 6 target 14 ]
  edge [ source 8 target 14 ]
  edge [ source 4 target 15 ]
  edge [ source 8 target 15 ]
  edge [ source 10 target 16 ]
  edge [ source 11 target 16 ]
  edge [ source 12 target 16 ]
  edge [ source 9 target 17 ]
  edge [ source 6 target 17 ]
  edge [ source 7 target 18 ]
  edge [ source 9 target 18 ]
  edge [ source 14 target 19 ]
  edge [ source 15 target 19 ]
]
