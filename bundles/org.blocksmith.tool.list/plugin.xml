<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="list"
        aliases="nestedlist nested-list"
        title="%title"
        icon="icons/unordered.svg"
        class="org.blocksmith.tool.list.ListTool"
        view="org.blocksmith.tool.list.ListView"
        shortcut="CMD+SHIFT+L"
        configKeys="defaultStyle maxLevel counterTypes"
        group="lists"
        keywords="%keywords"
        formats="markdown"
        order="30">
      <toolbox title="%unordered" keywords="%unordered.keywords" icon="icons/unordered.svg" data='{"style": "unordered"}'/>
      <toolbox title="%ordered" keywords="%ordered.keywords" icon="icons/ordered.svg" data='{"style": "ordered"}'/>
      <toolbox title="%checklist" keywords="%checklist.keywords" icon="icons/checklist.svg" data='{"style": "checklist"}'/>
      <typing pattern="[-*+]\s" data='{"style": "unordered"}'/>
      <typing pattern="1[.)]\s" data='{"style": "ordered"}'/>
      <typing pattern="(\d{1,3})[.)]\s" data='{"style": "ordered", "meta": {"start": "$1"}}'/>
      <typing pattern="\[ ?\]\s" data='{"style": "checklist"}'/>
      <typing pattern="\[[xX]\]\s" data='{"style": "checklist", "items": [{"meta": {"checked": true}}]}'/>
    </blockTool>
  </extension>
</plugin>
