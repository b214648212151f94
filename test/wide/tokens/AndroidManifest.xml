<manifest package="example.skins" />
