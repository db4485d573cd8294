def log = new File(basedir, 'build.log').text.replace('\r\n', '\n')
assert log.contains('''\
[ERROR] src/test/grammar/pairs.cases:2: expected accept, but S does not derive this input
[ERROR]   aab
[ERROR]      ^ the input ends too early; expected 'b'
[ERROR]   in progress: S (pairs.cfg:1)
[ERROR]   one repair: insert 'b' at character 4, and the input derives
[ERROR] \n\
[ERROR]   3 | -
[ERROR]   2 | -  S
[ERROR]   1 | -  -  -
[ERROR]     | a  a  b
''')
assert log.contains('pairs.cases:3: expected reject, but S derives this input')
assert log.contains('\n::error file=src/test/grammar/pairs.cases,line=2,title=cyk%3A pairs::')
assert log.contains('2 of 3 cases failed')
assert !log.contains('\tat ')
assert new File(basedir, 'target/cyk-reports/TEST-pairs.xml').text.count('<failure ') == 2
