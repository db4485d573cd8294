def log = new File(basedir, 'build.log').text
assert log.contains('wrote src/test/grammar/Settings.cases')
assert log.contains('coverage 100.0%')
def cases = new File(basedir, 'src/test/grammar/Settings.cases').text
assert cases.contains("# value, without (value (',' value)*)?\naccept: a = [ ] ;\n")
assert cases.contains('\nreject at ')
