about-plugin 'Keeps track of a pantry.'

stock() {
  about 'Adds a thing to the list.'
  param '1: what was bought'
  example 'stock rice'
  echo "$1" >>~/.pantry
}

count() {
  declare desc="Prints how many things there are."
  wc -l <~/.pantry
}

list() {
  : 'Prints the things, sorted.'
  sort ~/.pantry
}

has() { # <thing>
  # Succeeds if the thing is in stock.
  grep -qxF "$1" ~/.pantry
}
