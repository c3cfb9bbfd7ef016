def log = new File(basedir, 'build.log').text
assert log.contains('error[stale-output]: the output is missing')
assert log =~ /\[WARNING\] .*api.yml:7:9: warning\[undescribed-member\]/
assert log.count('[INFO] 1 written, 0 unchanged') == 1
assert log.count('[INFO] 0 written, 1 unchanged') == 2
assert !(log =~ /PF4J|Start plugin/)

def output = new File(basedir, 'public/api.yml').text
assert output.contains('pages:') && !output.contains('cost')
