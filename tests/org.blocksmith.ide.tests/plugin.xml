<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.team.core.repository">
    <repository id="org.blocksmith.ide.tests.checkOut" class="org.blocksmith.ide.tests.CheckOut"/>
  </extension>
</plugin>
