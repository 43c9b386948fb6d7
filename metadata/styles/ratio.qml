<qgis version="3.22.0" labelsEnabled="0">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.75">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="1" clip="0">
          <item value="0.5" color="#2166ac" alpha="255" label="≤ 0.5"/>
          <item value="0.8" color="#67a9cf" alpha="255" label="0.5 – 0.8"/>
          <item value="0.95" color="#d1e5f0" alpha="255" label="0.8 – 0.95"/>
          <item value="1.05" color="#ffffff" alpha="255" label="0.95 – 1.05"/>
          <item value="1.25" color="#fddbc7" alpha="255" label="1.05 – 1.25"/>
          <item value="2" color="#ef8a62" alpha="255" label="1.25 – 2"/>
          <item value="inf" color="#b2182b" alpha="255" label="&gt; 2"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>6</blendMode>
</qgis>
