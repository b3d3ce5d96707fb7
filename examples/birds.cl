signature
  bird, penguin, fly, wings

conditionals
birds {
  (fly | bird),
  (wings | bird),
  (bird | penguin),
  (!fly | penguin)
}
