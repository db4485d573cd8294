def log = new File(basedir, 'build.log').text
assert log.contains('User property: cyk.minimumCoverage')
assert log.contains('acceptFiles/acceptFile')
assert log.contains('[INFO] Skipped.')
assert log =~ /pom.xml:\d+: unknown element <minimumCoverge> in <configuration>/
assert log.contains('did you mean minimumCoverage?')
