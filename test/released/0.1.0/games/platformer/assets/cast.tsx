<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="cast" tilewidth="24" tileheight="24" tilecount="40" columns="8" objectalignment="bottom">
 <image source="cast.png" width="192" height="120"/>
 <tile id="0" type="fox"/>
 <tile id="15" type="beetle"/>
 <tile id="17" type="burr"/>
 <tile id="19" type="bat"/>
 <tile id="23" type="firefly"/>
 <tile id="25" type="toadstool"/>
 <tile id="30" type="lantern"/>
 <tile id="34" type="sign"/>
</tileset>
