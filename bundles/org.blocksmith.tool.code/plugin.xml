<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="code"
        title="%title"
        icon="icons/code.svg"
        class="org.blocksmith.tool.code.CodeTool"
        view="org.blocksmith.tool.code.CodeView"
        configKeys="placeholder"
        group="text"
        keywords="%keywords"
        formats="markdown"
        order="50">
      <toolbox/>
      <typing pattern="```"/>
    </blockTool>
    <blockTool
        name="codeBox"
        title="%box.title"
        icon="icons/code.svg"
        class="org.blocksmith.tool.code.CodeBoxTool"
        view="org.blocksmith.tool.code.CodeBoxView"
        configKeys="placeholder"
        group="text"
        keywords="%keywords"
        order="1160"/>
  </extension>
</plugin>
