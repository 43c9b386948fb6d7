<qgis version="3.22.0" labelsEnabled="0">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.75">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="1" clip="0">
          <item value="-1e-06" color="#2166ac" alpha="255" label="≤ −10⁻⁶"/>
          <item value="-1e-07" color="#67a9cf" alpha="255" label="−10⁻⁶ – −10⁻⁷"/>
          <item value="-1e-08" color="#d1e5f0" alpha="255" label="−10⁻⁷ – −10⁻⁸"/>
          <item value="1e-08" color="#ffffff" alpha="255" label="± 10⁻⁸"/>
          <item value="1e-07" color="#fddbc7" alpha="255" label="10⁻⁸ – 10⁻⁷"/>
          <item value="1e-06" color="#ef8a62" alpha="255" label="10⁻⁷ – 10⁻⁶"/>
          <item value="inf" color="#b2182b" alpha="255" label="&gt; 10⁻⁶"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>6</blendMode>
</qgis>
