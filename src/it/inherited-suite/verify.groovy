def log = new File(basedir, 'build.log').text
assert log.count('pairs: textbook, 1 rule, start S, characters mode, 1 case: 1 passed') == 1
assert log.count('No grammar in this module.') == 3
// A grammar that no module has is not taken for another module's.
assert log.contains('there is no file spec/moved.cfg')
