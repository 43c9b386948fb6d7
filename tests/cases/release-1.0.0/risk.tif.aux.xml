<PAMDataset>
  <PAMRasterBand band="1">
    <Description>risk</Description>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">0.00027032959042117</MDI>
      <MDI key="STATISTICS_MEAN">5.3603487106162e-07</MDI>
      <MDI key="STATISTICS_MINIMUM">1.4046613872054e-09</MDI>
      <MDI key="STATISTICS_STDDEV">8.0004428378862e-06</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
