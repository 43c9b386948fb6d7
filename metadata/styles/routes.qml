<qgis version="3.22.0" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer">
    <rules key="root">
      <rule key="rule0" symbol="0" label="takeoff" filter="phase = 'takeoff'"/>
      <rule key="rule1" symbol="1" label="landing" filter="ELSE"/>
    </rules>
    <!-- An arrow is turned round if the route was drawn against the direction of flight. The desktop sets the variable
         airportrisk_runways to tell that. Without it, a route is taken to start at the runway, as the algorithms write it. -->
    <symbols>
      <symbol name="0" type="line" alpha="1">
        <layer class="SimpleLine">
          <Option type="Map">
            <Option name="line_color" type="QString" value="27,120,55,255"/>
            <Option name="line_width" type="QString" value="0.22"/>
          </Option>
        </layer>
        <layer class="MarkerLine">
          <Option type="Map">
            <Option name="placement" type="QString" value="interval"/>
            <Option name="interval" type="QString" value="50"/>
            <Option name="offset_along_line" type="QString" value="35"/>
            <Option name="rotate" type="QString" value="1"/>
          </Option>
          <symbol name="@0@1" type="marker" alpha="1">
            <layer class="SimpleMarker">
              <Option type="Map">
                <Option name="name" type="QString" value="filled_arrowhead"/>
                <Option name="color" type="QString" value="27,120,55,255"/>
                <Option name="size" type="QString" value="2.2"/>
                <Option name="outline_color" type="QString" value="27,120,55,255"/>
              </Option>
              <data_defined_properties>
                <Option type="Map">
                  <Option name="type" type="QString" value="collection"/>
                  <Option name="properties" type="Map">
                    <Option name="angle" type="Map">
                      <Option name="active" type="bool" value="true"/>
                      <Option name="type" type="int" value="3"/>
                      <Option name="expression" type="QString" value="with_variable('runways', if(@airportrisk_runways != '', geom_from_wkt(@airportrisk_runways), NULL),
                      with_variable('from_start', distance(start_point($geometry), @runways),
                      with_variable('from_end', distance(end_point($geometry), @runways), CASE
                      /* A circuit with both ends at the runway is flown as drawn if it sets off in the runway's direction. */
                      WHEN @from_start + @from_end &lt; 0.01 * length($geometry) THEN
                      if(cos(radians(line_interpolate_angle($geometry, 0) - 10 * to_int(regexp_substr(runway, '[0-9]+')))) &gt; 0, 0, 180)
                      WHEN @from_start &gt; @from_end THEN 180
                      ELSE 0 END)))"/>
                    </Option>
                  </Option>
                </Option>
              </data_defined_properties>
            </layer>
          </symbol>
        </layer>
      </symbol>
      <symbol name="1" type="line" alpha="1">
        <layer class="SimpleLine">
          <Option type="Map">
            <Option name="line_color" type="QString" value="118,42,131,255"/>
            <Option name="line_width" type="QString" value="0.22"/>
          </Option>
        </layer>
        <layer class="MarkerLine">
          <Option type="Map">
            <Option name="placement" type="QString" value="interval"/>
            <Option name="interval" type="QString" value="50"/>
            <Option name="offset_along_line" type="QString" value="35"/>
            <Option name="rotate" type="QString" value="1"/>
          </Option>
          <symbol name="@1@1" type="marker" alpha="1">
            <layer class="SimpleMarker">
              <Option type="Map">
                <Option name="name" type="QString" value="filled_arrowhead"/>
                <Option name="color" type="QString" value="118,42,131,255"/>
                <Option name="size" type="QString" value="2.2"/>
                <Option name="outline_color" type="QString" value="118,42,131,255"/>
              </Option>
              <data_defined_properties>
                <Option type="Map">
                  <Option name="type" type="QString" value="collection"/>
                  <Option name="properties" type="Map">
                    <Option name="angle" type="Map">
                      <Option name="active" type="bool" value="true"/>
                      <Option name="type" type="int" value="3"/>
                      <Option name="expression" type="QString" value="with_variable('runways', if(@airportrisk_runways != '', geom_from_wkt(@airportrisk_runways), NULL),
                      with_variable('from_start', distance(start_point($geometry), @runways),
                      with_variable('from_end', distance(end_point($geometry), @runways), CASE
                      /* A circuit with both ends at the runway is flown as drawn if it sets off in the runway's direction. */
                      WHEN @from_start + @from_end &lt; 0.01 * length($geometry) THEN
                      if(cos(radians(line_interpolate_angle($geometry, 0) - 10 * to_int(regexp_substr(runway, '[0-9]+')))) &gt; 0, 0, 180)
                      WHEN @from_start &gt; @from_end THEN 0
                      ELSE 180 END)))"/>
                    </Option>
                  </Option>
                </Option>
              </data_defined_properties>
            </layer>
          </symbol>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="rule-based">
    <rules key="labels">
      <rule key="takeoff" filter="phase = 'takeoff'">
        <settings>
          <text-style fieldName="concat(route, ' ', runway)" isExpression="1" fontSize="8" fontWeight="-1" textColor="27,120,55,255" textOpacity="1">
            <text-buffer bufferDraw="1" bufferSize="0.6" bufferColor="255,255,255,255" bufferOpacity="1"/>
          </text-style>
          <placement placement="2" placementFlags="10" dist="1" priority="3" lineAnchorPercent="0.8" lineAnchorType="1"/>
          <rendering drawLabels="1" obstacle="0"/>
        </settings>
      </rule>
      <rule key="landing" filter="coalesce(phase, '') != 'takeoff'">
        <settings>
          <text-style fieldName="concat(route, ' ', runway)" isExpression="1" fontSize="8" fontWeight="-1" textColor="118,42,131,255" textOpacity="1">
            <text-buffer bufferDraw="1" bufferSize="0.6" bufferColor="255,255,255,255" bufferOpacity="1"/>
          </text-style>
          <placement placement="2" placementFlags="12" dist="1" priority="3" lineAnchorPercent="0.7" lineAnchorType="1"/>
          <rendering drawLabels="1" obstacle="0"/>
        </settings>
      </rule>
    </rules>
  </labeling>
</qgis>
