# The engines, oldest first. `root` is under HKLM\SOFTWARE, in the native layout.
- id: jet-3.5
  title: Jet 3.5
  family: jet
  root: Microsoft\Jet\3.5
  coreKey: Jet 3.5
  dao:
    version: '3.5'
    progId: DAO.DBEngine.35
    clsid: '{00000010-0000-0010-8000-00AA006D2EA4}'
    file: DAO350.DLL
  oledbProvider: Microsoft.Jet.OLEDB.3.51
- id: jet-4.0
  title: Jet 4.0
  family: jet
  root: Microsoft\Jet\4.0
  coreKey: Jet 4.0
  dao:
    version: '3.6'
    progId: DAO.DBEngine.36
    clsid: '{00000100-0000-0010-8000-00AA006D2EA4}'
    file: dao360.dll
  oledbProvider: Microsoft.Jet.OLEDB.4.0
# The DAO class was seen on ACE 16. That earlier versions use the same one is not confirmed.
- id: ace-12
  title: ACE 12 (Office 2007)
  family: ace
  root: Microsoft\Office\12.0\Access Connectivity Engine
  coreKey: ACE
  dao:
    version: '12.0'
    progId: DAO.DBEngine.120
    clsid: '{CD7791B9-43FD-42C5-AE42-8DD2811F0419}'
    file: ACEDAO.DLL
  oledbProvider: Microsoft.ACE.OLEDB.12.0
- id: ace-14
  title: ACE 14 (Office 2010)
  family: ace
  root: Microsoft\Office\14.0\Access Connectivity Engine
  coreKey: ACE
  dao:
    version: '14.0'
    progId: DAO.DBEngine.120
    clsid: '{CD7791B9-43FD-42C5-AE42-8DD2811F0419}'
    file: ACEDAO.DLL
  oledbProvider: Microsoft.ACE.OLEDB.12.0
- id: ace-15
  title: ACE 15 (Office 2013)
  family: ace
  root: Microsoft\Office\15.0\Access Connectivity Engine
  coreKey: ACE
  dao:
    version: '15.0'
    progId: DAO.DBEngine.120
    clsid: '{CD7791B9-43FD-42C5-AE42-8DD2811F0419}'
    file: ACEDAO.DLL
  oledbProvider: Microsoft.ACE.OLEDB.12.0
- id: ace-16
  title: ACE 16 (Office 2016 and later)
  family: ace
  root: Microsoft\Office\16.0\Access Connectivity Engine
  coreKey: ACE
  dao:
    version: '16.0'
    progId: DAO.DBEngine.120
    clsid: '{CD7791B9-43FD-42C5-AE42-8DD2811F0419}'
    file: ACEDAO.DLL
  oledbProvider: Microsoft.ACE.OLEDB.16.0
