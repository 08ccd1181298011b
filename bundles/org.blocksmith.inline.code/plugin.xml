<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <inlineTool
        name="inlineCode"
        title="%title"
        icon="icons/code.svg"
        class="org.blocksmith.inline.code.CodeMark"
        tags="code"
        delimiters="`"
        shortcut="CMD+SHIFT+C"
        configKeys=""
        formats="markdown"
        order="70"/>
  </extension>
</plugin>
