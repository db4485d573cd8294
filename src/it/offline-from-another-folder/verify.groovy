def log = new File(basedir, 'build.log').text
assert log.count('word: abnf, 1 rule, start word, characters mode, 1 case: 1 passed') == 2
assert new File(basedir, 'target/cyk-reports/TEST-word.xml').text.contains('name="examples/one.txt"')
assert !new File(basedir, 'spec/target').exists()
