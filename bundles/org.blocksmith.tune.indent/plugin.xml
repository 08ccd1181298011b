<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.tune">
    <tune
        name="indentTune"
        title="%title"
        icon="icons/more.svg"
        class="org.blocksmith.tune.indent.IndentTune"
        view="org.blocksmith.tune.indent.IndentView"
        recognizedBy="indentLevel"
        configKeys=""
        formats="markdown"
        order="4"/>
  </extension>
</plugin>
