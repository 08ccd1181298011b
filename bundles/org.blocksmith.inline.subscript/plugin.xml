<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <inlineTool
        name="subscript"
        title="%title"
        icon="icons/subscript.svg"
        class="org.blocksmith.inline.subscript.SubscriptMark"
        tags="sub"
        shortcut="CMD+,"
        configKeys=""
        formats="markdown"
        order="90"/>
  </extension>
</plugin>
