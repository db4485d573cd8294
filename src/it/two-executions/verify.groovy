def log = new File(basedir, 'build.log').text
def line = new File(basedir, 'pom.xml').readLines().findIndexOf { it.contains('xml:space') } + 1
assert log.contains("pom.xml:${line}: expected accept, but S does not derive this input")
assert log.contains("unexpected ' '; expected the end of the input")
assert !log.contains('belongs to no grammar')
assert new File(basedir, 'target/cyk-reports/TEST-g.xml').text.contains('tests="1"')
assert new File(basedir, 'target/cyk-reports/TEST-g-2.xml').text.contains('tests="2"')
