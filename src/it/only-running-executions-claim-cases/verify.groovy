def log = new File(basedir, 'build.log').text.replaceAll(/\R\[\w+]  +/, ' ')
['linted', 'unbound', 'skipped'].each { assert log.contains("[ERROR] src/test/grammar/${it}.cases is never run") }
assert log.contains('[WARNING] src/test/grammar/slow.cases is not run, since its execution is skipped')
assert !log.contains('later.cases')
assert !log.contains('gated.cases')
