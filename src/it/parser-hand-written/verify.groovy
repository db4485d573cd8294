def log = new File(basedir, 'build.log').text
assert log.contains('Cases run: 4, Failures: 0, Errors: 0')
assert log.contains("src/main/grammar/version.abnf:2: number: '+'")
assert log.contains('Known (1)')
assert log.contains('expected reject, but the parser org.example.Version#new')
assert !log.contains('noise from the parser')
assert new File(basedir, 'src/test/grammar/version/found.cases').text.contains('reject at 1: +1.1')
