def log = new File(basedir, 'build.log').text
assert log.contains('pairs.cfg:4:1: rule V is unreachable from the start rules')
assert log.contains('rule U is unreachable from the start rules (and 1 more like it;')
assert !log.contains('rule E is unreachable')
assert log.contains('the language of S is infinite')
assert log.contains("shortest sentence: 'ab' (2 characters)")
assert log.contains('2 warnings, and failOnWarning is set')
assert log.contains('1 warning, and failOnWarning is set')
