def log = new File(basedir, 'build.log').text
assert log.count('In the module same:') == 1
assert !log.contains('In the module app')
assert log.contains("narrowed: unit no longer accepts 'm'")
assert log.contains('accepted: unit derives this input')
assert log.contains("no module has a suite 'none'")
assert new File(basedir, 'same/target/cyk/digit-diff.cases').exists()
