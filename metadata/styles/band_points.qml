<qgis version="3.22.0" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer">
    <rules key="root">
      <rule key="rule0" symbol="0" label="certain_1e5" filter="band_1e5 = 'certain'"/>
      <rule key="rule1" symbol="1" label="possible_1e5" filter="band_1e5 = 'possible'"/>
      <rule key="rule2" symbol="2" label="certain_1e6" filter="band_1e5 = 'outside' and band = 'certain'"/>
      <rule key="rule3" symbol="3" label="possible_1e6" filter="band_1e5 = 'outside' and band = 'possible'"/>
      <rule key="rule4" symbol="4" label="outside" filter="ELSE"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1">
        <layer class="SimpleMarker">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="165,15,21,255"/>
            <Option name="size" type="QString" value="2.2"/>
            <Option name="outline_color" type="QString" value="255,255,255,255"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1">
        <layer class="SimpleMarker">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="251,140,60,255"/>
            <Option name="size" type="QString" value="2.2"/>
            <Option name="outline_color" type="QString" value="255,255,255,255"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1">
        <layer class="SimpleMarker">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="33,78,160,255"/>
            <Option name="size" type="QString" value="2.2"/>
            <Option name="outline_color" type="QString" value="255,255,255,255"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="marker" alpha="1">
        <layer class="SimpleMarker">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="0,190,220,255"/>
            <Option name="size" type="QString" value="2.2"/>
            <Option name="outline_color" type="QString" value="255,255,255,255"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="marker" alpha="1">
        <layer class="SimpleMarker">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="150,150,150,255"/>
            <Option name="size" type="QString" value="1.2"/>
            <Option name="outline_color" type="QString" value="255,255,255,255"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
