<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="props" tilewidth="64" tileheight="64" tilecount="2" columns="0" objectalignment="bottom">
 <tile id="0" type="den">
  <image source="den.png" width="64" height="64"/>
 </tile>
 <tile id="1" type="raft">
  <image source="raft.png" width="50" height="10"/>
 </tile>
</tileset>
