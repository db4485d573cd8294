def log = new File(basedir, 'build.log').text
assert log.contains('g: textbook, 1 rule, start S, characters mode, 2 cases: 2 passed')
assert log.contains('g: abnf, 1 rule, start number, characters mode, 3 cases: 3 passed')
assert log.count('No grammar in this module.') == 2
assert !log.contains('[WARNING]')
assert new File(basedir, 'pairs/target/cyk-reports/TEST-g.xml').text.contains('tests="2"')
assert new File(basedir, 'digits/target/cyk-reports/TEST-g.xml').text.contains('tests="3"')
