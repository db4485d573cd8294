def log = new File(basedir, 'build.log').text
assert log.contains('src/main/grammar/size.abnf:2: unit: added "g"')
assert log.contains('2 cases: 2 passed')
assert log.contains("size no longer accepts 'k' (failOn is narrowing)")
assert !log.contains('\tat ')
