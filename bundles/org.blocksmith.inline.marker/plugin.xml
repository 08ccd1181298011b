<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <inlineTool
        name="marker"
        title="%title"
        icon="icons/marker.svg"
        class="org.blocksmith.inline.marker.MarkerMark"
        tags="mark"
        delimiters="=="
        shortcut="CMD+SHIFT+M"
        configKeys=""
        order="60"/>
  </extension>
</plugin>
