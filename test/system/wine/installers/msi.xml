<?xml version="1.0" encoding="utf-8"?>
<!-- The files of the MSI wizard. This wixl makes no dialogs, so ../msi.ts adds them. -->
<Wix xmlns="http://schemas.microsoft.com/wix/2006/wi">
  <Product Id="*" Name="Kaikei" Language="1041" Version="3.0.0" Manufacturer="aitlint" UpgradeCode="6F1B0C52-7A34-4E1D-9B68-2C5D8E0A4F11">
    <Package InstallerVersion="200" Compressed="yes" InstallScope="perMachine" />
    <Media Id="1" Cabinet="files.cab" EmbedCab="yes" />
    <Property Id="AGREED" Value="No" />
    <Directory Id="TARGETDIR" Name="SourceDir">
      <Directory Id="ProgramFilesFolder">
        <Directory Id="INSTALLDIR" Name="Kaikei">
          <Component Id="Program" Guid="6F1B0C52-7A34-4E1D-9B68-2C5D8E0A4F12">
            <File Id="Licence" Name="LICENSE" Source="LICENSE" KeyPath="yes" />
            <RegistryValue Root="HKLM" Key="Software\Kaikei" Name="Branch" Type="string" Value="[BRANCH]" />
          </Component>
        </Directory>
      </Directory>
    </Directory>
    <Feature Id="All" Level="1"><ComponentRef Id="Program" /></Feature>
  </Product>
</Wix>
