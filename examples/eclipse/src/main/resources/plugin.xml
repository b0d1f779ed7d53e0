<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Planner" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="applicationXMI" value="com.example.planner/Application.e4xmi"/>
    </product>
  </extension>
</plugin>
