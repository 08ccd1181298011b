<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <inlineTool
        name="strikethrough"
        title="%title"
        icon="icons/strikethrough.svg"
        class="org.blocksmith.inline.strikethrough.StrikethroughMark"
        tags="s strike del"
        delimiters="~~"
        shortcut="CMD+SHIFT+X"
        configKeys=""
        formats="markdown"
        order="40"/>
  </extension>
</plugin>
