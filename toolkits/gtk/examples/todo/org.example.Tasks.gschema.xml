<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.example.Tasks" path="/org/example/Tasks/">
    <key name="filter" type="s">
      <choices>
        <choice value="all"/>
        <choice value="open"/>
        <choice value="done"/>
      </choices>
      <default>"all"</default>
      <summary>Which tasks are shown</summary>
    </key>
  </schema>
</schemalist>
