def log = new File(basedir, 'build.log').text.replace('\r\n', '\n')
assert log.contains('[INFO] derivations: 2\n')
assert log.contains('[INFO]   1 | S  -  S  -  S\n')
assert new File(basedir, 'target/cyk-reports/index.html').isFile()
