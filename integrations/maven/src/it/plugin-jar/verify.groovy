assert !(new File(basedir, 'build.log').text =~ /PF4J|Start plugin|Stop plugin/)
assert !new File(basedir, 'out/api.yml').text.contains('cost')
