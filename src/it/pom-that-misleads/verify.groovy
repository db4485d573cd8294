def log = new File(basedir, 'build.log').text.replaceAll(/\R\[\w+]  +/, ' ')
assert log =~ /\[WARNING] pom.xml:\d+: no execution reads <grammar>/
assert log =~ /\[WARNING] pom.xml:\d+: no goal of the execution gate reads <seed>/
assert log =~ /\[INFO] pom.xml:\d+: no execution reads <baseline>/
assert log.contains('two suites are called q, and so share their cases: v1/q.abnf and v2/q.abnf')
// Maven 4 leaves it empty.
assert log.count("Maven has filled this empty <reject/> with the inherited text 'b'") == (mavenVersion.startsWith('3') ? 1 : 0)
// Expressions in a suite are evaluated, and $$ is none.
assert log.contains('Cases run: 5, Failures: 0, Errors: 0')
