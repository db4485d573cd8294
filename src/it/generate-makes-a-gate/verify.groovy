def log = new File(basedir, 'build.log').text
assert log.contains('wrote src/test/grammar/Settings.cases')
assert log.contains('coverage 100.0%')
def cases = new File(basedir, 'src/test/grammar/Settings.cases').text
assert cases.contains("# value -> 'off'\naccept: a = off ;\n")
assert cases.contains('\nreject at ')
