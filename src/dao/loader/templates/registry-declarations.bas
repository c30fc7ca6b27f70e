#If VBA7 Then
Private Declare PtrSafe Function RegOpenKeyExW Lib "advapi32" (ByVal parent As LongPtr, ByVal subkey As LongPtr, ByVal options As Long, ByVal rights As Long, ByRef handle As LongPtr) As Long
Private Declare PtrSafe Function RegQueryValueExW Lib "advapi32" (ByVal handle As LongPtr, ByVal valueName As LongPtr, ByVal reserved As LongPtr, ByRef kind As Long, ByVal buffer As LongPtr, ByRef size As Long) As Long
Private Declare PtrSafe Function RegEnumValueW Lib "advapi32" (ByVal handle As LongPtr, ByVal index As Long, ByVal buffer As LongPtr, ByRef size As Long, ByVal reserved As LongPtr, ByRef kind As Long, ByVal noData As LongPtr, ByVal noSize As LongPtr) As Long
Private Declare PtrSafe Function RegCloseKey Lib "advapi32" (ByVal handle As LongPtr) As Long
Private Declare PtrSafe Function GetModuleHandleW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr
Private openKey As LongPtr
#Else
Private Declare Function RegOpenKeyExW Lib "advapi32" (ByVal parent As Long, ByVal subkey As Long, ByVal options As Long, ByVal rights As Long, ByRef handle As Long) As Long
Private Declare Function RegQueryValueExW Lib "advapi32" (ByVal handle As Long, ByVal valueName As Long, ByVal reserved As Long, ByRef kind As Long, ByVal buffer As Long, ByRef size As Long) As Long
Private Declare Function RegEnumValueW Lib "advapi32" (ByVal handle As Long, ByVal index As Long, ByVal buffer As Long, ByRef size As Long, ByVal reserved As Long, ByRef kind As Long, ByVal noData As Long, ByVal noSize As Long) As Long
Private Declare Function RegCloseKey Lib "advapi32" (ByVal handle As Long) As Long
Private Declare Function GetModuleHandleW Lib "kernel32" (ByVal fileName As Long) As Long
Private openKey As Long
#End If

Private Const HKEY_CURRENT_USER As Long = &H80000001
Private Const KEY_QUERY_VALUE As Long = 1
Private Const ERROR_FILE_NOT_FOUND As Long = 2
Private Const REG_SZ As Long = 1
