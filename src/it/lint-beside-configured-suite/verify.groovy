def log = new File(basedir, 'build.log').text
// Once for lint, and once for each verify: never again by convention, without its settings.
assert log.count('g: textbook, 1 rule, start S') == 3
assert log.count('Cases run: 1, Failures: 0, Errors: 0') == 2
