<qgis version="3.22.0" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" enableorderby="1">
    <rules key="root">
      <rule key="rule0" symbol="0" label="≥ 10⁻⁵" filter="level &gt;= 0.99999e-5"/>
      <rule key="rule1" symbol="1" label="≥ 10⁻⁶" filter="level &gt;= 0.99999e-6 and level &lt; 0.99999e-5"/>
      <rule key="rule2" symbol="2" label="&lt; 10⁻⁶" filter="level &lt; 0.99999e-6"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill" alpha="1">
        <layer class="SimpleFill">
          <Option type="Map">
            <Option name="color" type="QString" value="165,15,21,0"/>
            <Option name="outline_color" type="QString" value="165,15,21,255"/>
            <Option name="outline_width" type="QString" value="0.7"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="fill" alpha="1">
        <layer class="SimpleFill">
          <Option type="Map">
            <Option name="color" type="QString" value="33,78,160,0"/>
            <Option name="outline_color" type="QString" value="33,78,160,255"/>
            <Option name="outline_width" type="QString" value="0.6"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="fill" alpha="1">
        <layer class="SimpleFill">
          <Option type="Map">
            <Option name="color" type="QString" value="80,80,80,0"/>
            <Option name="outline_color" type="QString" value="80,80,80,255"/>
            <Option name="outline_width" type="QString" value="0.3"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
    <orderby>
      <orderByClause asc="1">level</orderByClause>
    </orderby>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="label" fontSize="11" fontWeight="75" textColor="30,30,30,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="1" bufferColor="255,255,255,255" bufferOpacity="1"/>
      </text-style>
      <placement placement="2" placementFlags="1"/>
      <rendering drawLabels="1" obstacle="0"/>
    </settings>
  </labeling>
</qgis>
