def log = new File(basedir, 'build.log').text
assert log.contains('3. BIN, binarise long alternatives: 5 rules, 6 alternatives')
assert log.contains('Chomsky normal form: yes')
assert log.contains('start S0, characters mode, 4 cases: 4 passed')
