def log = new File(basedir, 'build.log').text
assert log.contains('error[stale-output]: the output is missing')
assert log =~ /\[WARNING\] .*api.yml:7:9: warning\[undescribed-member\]/
assert log =~ /\[INFO\] .*advice\[marker-matches-nothing\]/
assert log.count('[INFO] 2 written, 0 unchanged') == 1
assert log.count('[INFO] 0 written, 2 unchanged') == 2
assert log.count('[INFO] 0 written, 1 unchanged') == 1

assert log.count('[INFO] 0 written, 5 unchanged') == 1

def output = new File(basedir, 'out/public/api.yml').text
assert output.contains('pages:') && !output.contains('cost')
assert new File(basedir, 'out/internal/api.yml').text.contains('cost')
