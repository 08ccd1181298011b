<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="header"
        title="%title"
        icon="icons/heading.svg"
        class="org.blocksmith.tool.header.HeaderTool"
        view="org.blocksmith.tool.header.HeaderView"
        shortcut="CMD+SHIFT+H"
        configKeys="placeholder levels defaultLevel"
        group="text"
        keywords="%keywords"
        formats="markdown"
        order="20">
      <toolbox title="%level1" keywords="%level1.keywords" icon="icons/h1.svg" data='{"level": 1}'/>
      <toolbox title="%level2" keywords="%level2.keywords" icon="icons/h2.svg" data='{"level": 2}'/>
      <toolbox title="%level3" keywords="%level3.keywords" icon="icons/h3.svg" data='{"level": 3}'/>
      <typing pattern="#\s" data='{"level": 1}'/>
      <typing pattern="##\s" data='{"level": 2}'/>
      <typing pattern="###\s" data='{"level": 3}'/>
      <typing pattern="####\s" data='{"level": 4}'/>
      <typing pattern="#####\s" data='{"level": 5}'/>
      <typing pattern="######\s" data='{"level": 6}'/>
    </blockTool>
  </extension>
</plugin>
