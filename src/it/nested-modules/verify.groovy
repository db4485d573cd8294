def log = new File(basedir, 'build.log').text
assert log.count('1 case: 1 passed') == 1
// A bound goal with a <grammar> runs in the module that has the file, and only there.
assert log.count('rule lost is unreachable') == 1
