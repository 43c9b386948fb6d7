<qgis version="3.22.0" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer">
    <rules key="root">
      <rule key="rule0" symbol="0" label="takeoff" filter="phase = 'takeoff'"/>
      <rule key="rule1" symbol="1" label="landing" filter="ELSE"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill" alpha="1">
        <layer class="SimpleFill">
          <Option type="Map">
            <Option name="color" type="QString" value="27,120,55,40"/>
            <Option name="outline_color" type="QString" value="27,120,55,255"/>
            <Option name="outline_width" type="QString" value="0.25"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="fill" alpha="1">
        <layer class="SimpleFill">
          <Option type="Map">
            <Option name="color" type="QString" value="118,42,131,40"/>
            <Option name="outline_color" type="QString" value="118,42,131,255"/>
            <Option name="outline_width" type="QString" value="0.25"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="share" fontSize="9" fontWeight="-1" textColor="30,30,30,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="0.8" bufferColor="255,255,255,255" bufferOpacity="1"/>
      </text-style>
      <placement placement="1"/>
      <rendering drawLabels="1" obstacle="0"/>
    </settings>
  </labeling>
</qgis>
