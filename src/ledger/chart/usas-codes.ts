// The starting lists of USAS codes, a code and its name to a line. They are model-written: from memory, incomplete, and
// not checked against the Auditor of State's manual. So they serve for labels and warnings, and never refuse anything.
export const STARTING_LISTS = {
  fund: `
001 General
002 Bond Retirement
003 Permanent Improvement
004 Building
005 Replacement
006 Food Service
007 Special Trust
008 Endowment
009 Uniform School Supplies
010 Classroom Facilities
011 Rotary - Special Services
012 Adult Education
013 Recreation
014 Rotary - Internal Services
016 Emergency Levy
018 Public School Support
019 Other Grants
020 Special Enterprise
021 Intra-District Services
022 District Agency
023 Liability Self-Insurance
024 Employee Benefits Self-Insurance
025 Computer Network
026 Employee Benefits Agency
027 Workers' Compensation Self-Insurance
028 Special Education
029 Educational Foundation
030 Special Levy
031 Underground Storage Tank
034 Classroom Facilities Maintenance
035 Termination Benefits
070 Capital Projects
200 Student Managed Activity
300 District Managed Student Activity
401 Auxiliary Services
432 Management Information System
439 Public School Preschool
440 Entry Year Programs
450 SchoolNet Equipment and Infrastructure
451 Data Communication
452 SchoolNet Professional Development
459 Ohio Reads
460 Summer Intervention
461 Vocational Education Enhancements
463 Alternative Schools
464 School Improvement Models
466 Straight A
467 Student Wellness and Success
494 Poverty Aid
499 Miscellaneous State Grants
501 Adult Basic Education
504 Education Jobs
505 Migrant Education
506 Race to the Top
507 Elementary and Secondary School Emergency Relief (ESSER)
508 Governor's Emergency Education Relief
509 21st Century Community Learning Centers
510 Coronavirus Relief
512 Impact Aid
516 IDEA Part B Special Education
524 Career-Technical Education (Perkins)
525 Head Start
532 State Fiscal Stabilization
533 Title II-D Technology
536 Title I School Improvement A
537 Title I School Improvement G
551 Title III English Learners
571 Refugee Children School Impact
572 Title I Disadvantaged Children
573 Title V Innovative Programs
584 Title IV-A Student Support and Academic Enrichment
587 IDEA Preschool
590 Title II-A Improving Teacher Quality
591 Early Learning Initiative
599 Miscellaneous Federal Grants
`,
  function: `
1000 Instruction
1100 Regular Instruction
1110 Elementary
1120 Middle/Junior High
1130 High School
1140 Alternative Schools
1150 Enrichment Activities
1190 Other Regular Instruction
1200 Special Instruction
1210 Academically Gifted
1211 Gifted Identification
1230 Special Education K-6
1231 Multiple Disabilities K-6
1232 Hearing Impaired K-6
1233 Visually Impaired K-6
1234 Orthopedic or Other Health Impaired K-6
1235 Emotional Disturbance K-6
1236 Cognitive Disability K-6
1237 Specific Learning Disability K-6
1239 Other Special Education K-6
1240 Special Education 7-12
1241 Multiple Disabilities 7-12
1242 Hearing Impaired 7-12
1243 Visually Impaired 7-12
1244 Orthopedic or Other Health Impaired 7-12
1245 Emotional Disturbance 7-12
1246 Cognitive Disability 7-12
1247 Specific Learning Disability 7-12
1249 Other Special Education 7-12
1250 Culturally Different
1251 Bilingual
1252 Migrant Education
1270 Disadvantaged Youth
1280 Preschool
1290 Other Special Instruction
1300 Vocational Instruction
1310 Secondary Regular Vocational
1330 Secondary Special Education Vocational
1340 Secondary Co-op Vocational
1390 Other Vocational
1400 Adult/Continuing Instruction
1410 Adult Basic Education
1490 Other Adult/Continuing
1900 Other Instruction
1910 Student Intervention Services
1920 Student Intervention Services
1930 Supplemental Instruction
1990 Other Instruction
2000 Supporting Services
2100 Support Services - Pupils
2110 Direction of Pupil Support
2120 Guidance Services
2121 Guidance Service Area Direction
2122 Counseling Services
2123 Appraisal Services
2125 Pupil Record Maintenance
2129 Other Guidance Services
2130 Health Services
2131 Health Service Area Direction
2132 Medical Services
2133 Dental Services
2134 Nurse Services
2135 School Wellness Coordination
2139 Other Health Services
2140 Psychological Services
2141 Psychological Service Area Direction
2142 Psychological Testing
2143 Psychological Counseling
2149 Other Psychological Services
2150 Speech Pathology and Audiology
2151 Speech and Audiology Service Area Direction
2152 Speech Pathology
2153 Audiology
2159 Other Speech and Audiology
2170 Attendance and Social Work
2171 Attendance and Social Work Service Area Direction
2172 Attendance Services
2173 Social Work Services
2174 Pupil Accounting
2179 Other Attendance and Social Work
2180 Support Services for Students with Disabilities
2181 Occupational/Physical Therapy K-6
2182 Occupational/Physical Therapy 7-12
2190 Other Support Services - Pupils
2200 Support Services - Instructional Staff
2210 Improvement of Instruction
2211 Improvement of Instruction Service Area Direction
2212 Instruction and Curriculum Development
2213 Instructional Staff Training
2219 Other Improvement of Instruction
2220 Educational Media Services
2221 Media Service Area Direction
2222 School Library Services
2223 Audio-Visual Services
2229 Other Educational Media
2230 Gifted Support Services
2240 Instruction-Related Technology
2290 Other Support Services - Instructional Staff
2300 Support Services - Board of Education
2310 Board of Education Services
2400 Support Services - Administration
2410 Executive Administration
2411 Office of the Superintendent
2412 Staff Relations and Negotiations
2413 State and Federal Relations
2414 Educational Services
2415 District Administration
2416 Special Education Administration K-6
2417 Special Education Administration 7-12
2419 Other Executive Administration
2420 School Administration
2421 Office of the Principal
2422 Full-Time Department Head
2424 Secretarial Services
2429 Other School Administration
2490 Other Administration
2500 Fiscal Services
2510 Office of the Treasurer
2520 Budgeting
2530 Receiving and Disbursing
2540 Payroll
2550 Financial Accounting
2560 Auditing
2570 Property Accounting
2590 Other Fiscal Services
2600 Support Services - Business
2610 Business Service Area Direction
2620 Purchasing
2630 Warehousing and Distribution
2640 Printing and Duplicating
2690 Other Business Support
2700 Operation and Maintenance of Plant
2710 Plant Service Area Direction
2720 Care and Upkeep of Buildings
2730 Care and Upkeep of Grounds
2740 Care and Upkeep of Equipment
2750 Vehicle Servicing (other than buses)
2760 Security Services
2790 Other Operation and Maintenance
2800 Support Services - Pupil Transportation
2810 Transportation Service Area Direction
2820 Vehicle Operation
2821 Transportation of Students with Disabilities
2822 Transportation of Regular Students
2829 Other Vehicle Operation
2830 Monitoring Services
2840 Vehicle Servicing and Maintenance
2850 Pupil Transportation Purchasing
2890 Other Pupil Transportation
2900 Support Services - Central
2910 Direction of Central Support
2920 Planning Research Development and Evaluation
2930 Information Services
2932 Public Information
2940 Staff Services
2941 Staff Service Area Direction
2950 Statistical Services
2960 Administrative Technology Services
2970 Central Business Services
2990 Other Central Support
3000 Operation of Non-Instructional Services
3100 Food Service Operations
3110 Food Service Area Direction
3120 Food Preparation and Dispensing
3130 Food Delivery
3190 Other Food Services
3200 Community Services
3210 Community Recreation
3220 Civic Services
3230 Public Library Services
3240 Custody and Care of Children
3250 Subsidy Services
3260 Non-Public School Services
3290 Other Community Services
3300 Enterprise Operations
3400 Shared Services
3900 Other Non-Instructional Services
4000 Extracurricular Activities
4100 Academic Oriented Activities
4110 Subject Oriented Activities
4120 Language Oriented Activities
4130 Music Oriented Activities
4134 Instrumental Music
4140 Honor Societies
4141 National Honor Society
4190 Other Academic Oriented Activities
4300 Occupation Oriented Activities
4330 Future Farmers of America
4390 Other Occupation Oriented Activities
4500 Sport Oriented Activities
4510 Boys' Team Sports
4511 Boys' Baseball
4512 Boys' Basketball
4513 Boys' Soccer
4516 Football
4519 Other Boys' Team Sports
4520 Boys' Individual Sports
4523 Boys' Cross Country
4524 Boys' Golf
4526 Boys' Tennis
4527 Boys' Track and Field
4528 Wrestling
4530 Girls' Team Sports
4532 Girls' Basketball
4533 Girls' Soccer
4534 Girls' Softball
4535 Girls' Volleyball
4540 Girls' Individual Sports
4543 Girls' Cross Country
4544 Girls' Golf
4546 Girls' Tennis
4547 Girls' Track and Field
4550 Mixed Sports
4553 Cheerleading
4590 Other Sport Oriented Activities
4600 School and Public Service Co-Curricular Activities
4610 Student Government
4630 Social Service Club
4670 Class Oriented Activities
4680 Yearbook
4690 Other School and Public Service Activities
5000 Facilities Acquisition and Construction
5100 Site Acquisition
5200 Site Improvement
5300 Architecture and Engineering
5400 Educational Specifications Development
5500 Building Acquisition and Construction
5600 Building Improvement
5900 Other Facilities Acquisition and Construction
6000 Debt Service
6100 Debt Service Payments
7000 Other Uses of Funds
7100 Contingencies
7200 Transfers Out
7300 Volume Purchases
7400 Advances Out
7410 Advances Out - Initial
7420 Advances Out - Return
7500 Refund of Prior Year Receipts
7600 Pass-Through Payments
7700 Money Spent on Behalf of Another Government
7900 Other Miscellaneous Uses of Funds
`,
  object: `
100 Salaries and Wages
110 Certificated Salaries
111 Certificated - Regular
112 Certificated - Temporary (Substitute)
113 Certificated - Supplemental
114 Certificated - Overtime
115 Certificated - Regular Non-Contributing
116 Certificated - Temporary Non-Contributing
117 Certificated - Supplemental Non-Contributing
118 Certificated - Overtime Non-Contributing
119 Other Certificated Salaries
120 Certificated Leave Benefits
121 Certificated - Sick Leave
122 Certificated - Personal Leave
123 Certificated - Vacation Leave
124 Certificated - Holidays
125 Certificated - Professional Leave
126 Certificated - Military Leave
127 Certificated - Jury Duty
129 Other Certificated Leave
130 Certificated Other Compensation
131 Certificated - Calamity Payments
132 Certificated - Termination Benefits
139 Other Certificated Compensation
140 Non-Certificated Salaries
141 Non-Certificated - Regular
142 Non-Certificated - Temporary (Substitute)
143 Non-Certificated - Supplemental
144 Non-Certificated - Overtime
145 Non-Certificated - Regular Non-Contributing
146 Non-Certificated - Temporary Non-Contributing
147 Non-Certificated - Supplemental Non-Contributing
148 Non-Certificated - Overtime Non-Contributing
149 Other Non-Certificated Salaries
150 Non-Certificated Leave Benefits
151 Non-Certificated - Sick Leave
152 Non-Certificated - Personal Leave
153 Non-Certificated - Vacation Leave
154 Non-Certificated - Holidays
155 Non-Certificated - Professional Leave
156 Non-Certificated - Military Leave
157 Non-Certificated - Jury Duty
159 Other Non-Certificated Leave
160 Non-Certificated Other Compensation
161 Non-Certificated - Calamity Payments
162 Non-Certificated - Termination Benefits
169 Other Non-Certificated Compensation
170 Other Wages and Salaries
171 Board Member Compensation
172 Student Workers
179 Other Employees
190 Other Personal Services
200 Retirement and Insurance Benefits
210 Retirement - Certificated
211 STRS Employer Share
212 STRS Pick-Up
213 Social Security/Medicare - Certificated
214 Early Retirement - Certificated
219 Other Certificated Retirement
220 Retirement - Non-Certificated
221 SERS Employer Share
222 SERS Pick-Up
223 Social Security/Medicare - Non-Certificated
224 Early Retirement - Non-Certificated
229 Other Non-Certificated Retirement
230 Employee Reimbursements and Other Fringe Benefits
231 Tuition Reimbursement
232 Uniform and Tool Reimbursement
233 Meeting Expense
234 Employee Awards
239 Other Reimbursements and Fringe Benefits
240 Insurance - Certificated
241 Medical - Certificated
242 Life - Certificated
243 Dental - Certificated
244 Vision - Certificated
249 Other Insurance - Certificated
250 Insurance - Non-Certificated
251 Medical - Non-Certificated
252 Life - Non-Certificated
253 Dental - Non-Certificated
254 Vision - Non-Certificated
259 Other Insurance - Non-Certificated
260 Workers' Compensation
261 Workers' Compensation - Certificated
262 Workers' Compensation - Non-Certificated
270 Deferred Compensation and Annuities
280 Unemployment Compensation
281 Unemployment - Certificated
282 Unemployment - Non-Certificated
290 Other Retirement and Insurance
291 Other Retirement and Insurance - Certificated
292 Other Retirement and Insurance - Non-Certificated
400 Purchased Services
410 Professional and Technical Services
411 Instruction Services
412 Instructional Improvement Services
413 Health Services
414 Staff Services
415 Management Services
416 Data Processing Services
417 Statistical Services
418 Legal Services
419 Other Professional and Technical Services
420 Property Services
422 Garbage Removal and Cleaning
423 Repairs and Maintenance Services
424 Property Insurance
425 Rentals
426 Lease-Purchase Agreements
429 Other Property Services
430 Travel and Meeting Expense
431 Certificated Travel
432 Certificated Meeting Expense
433 Non-Certificated Travel
434 Non-Certificated Meeting Expense
439 Other Travel and Meeting Expense
440 Communications
441 Telephone
443 Postage
444 Postage Machine Rental
445 Mail and Messenger Service
446 Advertising
447 Internet Access
449 Other Communications
450 Utilities
451 Electricity
452 Water and Sewage
453 Gas
454 Coal
455 Oil
459 Other Utilities
460 Contracted Craft or Trade Services
461 Printing and Binding
462 Contracted Food Services
469 Other Craft and Trade Services
470 Tuition and Similar Payments
471 Tuition to Other Ohio Districts
472 Tuition to Out-of-State Districts
473 Tuition to Private Schools
474 Excess Costs
475 Special Education Payments
476 Vocational Education Payments
477 Open Enrollment Payments
478 Payments to Community Schools
479 Other Tuition Payments
480 Pupil Transportation
481 Transportation Bought from Ohio Districts
482 Transportation Bought from Out-of-State Districts
483 Transportation Bought from Other Sources
489 Other Pupil Transportation
490 Other Purchased Services
499 Miscellaneous Purchased Services
500 Supplies and Materials
510 General Supplies
511 Classroom Supplies
512 Office Supplies
513 Teaching Aids
514 Health and Hygiene Supplies
516 Software Materials
517 Computer Supplies
519 Other General Supplies
520 Textbooks
521 New Textbooks
522 Replacement Textbooks
523 Rebinding Textbooks
524 Supplemental Textbooks
525 Electronic Instructional Materials
529 Other Textbooks
530 Library Books
531 New Library Books
532 Replacement Library Books
539 Other Library Books
540 Newspapers Periodicals and Media
541 Newspapers
542 Periodicals
549 Other Periodicals and Media
550 Supplies and Materials for Resale
551 Supplies for Resale
552 Workbooks for Resale
553 Textbooks for Resale
559 Other Items for Resale
560 Food and Related Supplies
569 Other Food and Related Supplies
570 Maintenance and Repair Supplies
571 Maintenance Supplies - Land
572 Maintenance Supplies - Buildings
573 Maintenance Supplies - Equipment and Furniture
579 Other Maintenance Supplies
580 Motor Vehicle Supplies
581 Vehicle Parts and Supplies
582 Fuel
583 Tires and Tubes
589 Other Motor Vehicle Supplies
590 Other Supplies and Materials
600 Capital Outlay
610 Land
620 Buildings
630 Improvements Other Than Buildings
640 Equipment
644 Technical Equipment
645 Capitalized Equipment
650 Vehicles
660 School Buses
670 Library Books (Capital)
690 Other Capital Outlay
700 Capital Outlay - Replacement
740 Replacement Equipment
750 Replacement Vehicles
760 Replacement School Buses
790 Other Replacement Capital Outlay
800 Other Objects
810 Redemption of Principal
811 Principal - Serial Bonds
812 Principal - Tax Anticipation Notes
813 Principal - Bond Anticipation Notes
819 Principal - Other Debt
820 Interest
821 Interest - Serial Bonds
822 Interest - Tax Anticipation Notes
823 Interest - Bond Anticipation Notes
829 Interest - Other Debt
830 Other Debt Service Payments
840 Dues and Fees
841 Professional Memberships
842 Shipping and Freight
843 Audit Charges
844 Educational Service Center Contributions
845 Property Tax Collection Fees
846 Election Expense
847 Delinquent Land Tax Charges
848 Bank Charges
849 Other Dues and Fees
850 Insurance
851 Liability Insurance
852 Student Activity Accident Insurance
853 Fidelity Bond Premiums
854 Self-Insurance
855 Fire and Extended Coverage Insurance
856 Benefits and Claims
859 Other Insurance
860 Judgments
870 Taxes and Assessments
880 Awards and Prizes
881 Scholarships
882 Competition Awards and Prizes
883 Memorials
889 Other Awards and Prizes
890 Other Miscellaneous Expenditures
891 Student Activity Payments
899 Other Miscellaneous
900 Other Uses of Funds
910 Transfers and Contingencies
920 Advances
921 Advance Out - Initial
922 Advance Out - Return
930 Refund of Prior Year Receipts
940 Grant Payments to Other Districts or Organizations
`,
  receipt: `
1000 Receipts from Local Sources
1100 Taxes
1110 General Property Tax - Real Estate
1111 General Property Tax - Real Unreserved
1112 General Property Tax - Real Reserved
1120 Tangible Personal Property Tax
1121 Business Personal Property Tax
1122 Public Utility Personal Property Tax
1130 Income Tax
1190 Other Local Taxes
1200 Tuition
1210 Tuition from Patrons
1211 Patron Tuition - Regular Day School
1212 Patron Tuition - Summer School
1213 Patron Tuition - Special Education
1214 Patron Tuition - Vocational Education
1219 Other Patron Tuition
1220 Tuition from Other Districts
1221 District Tuition - Regular Day School
1222 District Tuition - Summer School
1223 District Tuition - Special Education
1224 District Tuition - Vocational Education
1227 Open Enrollment
1229 Other Tuition from Districts
1230 Tuition from Other Sources
1290 Other Tuition
1300 Transportation Fees
1310 Transportation Fees from Patrons
1320 Transportation Fees from Other Districts
1330 Transportation Fees from Other Sources
1390 Other Transportation Fees
1400 Earnings on Investments
1410 Interest on Investments
1420 Dividends on Investments
1430 Gain or Loss on Sale of Investments
1490 Other Earnings on Investments
1500 Food Services
1510 Food Sales to Students
1511 Student Breakfasts
1512 Student Lunches
1513 Student A La Carte
1514 Student Milk
1520 Food Sales to Adults
1521 Adult Breakfasts
1522 Adult Lunches
1523 Adult A La Carte
1524 Adult Milk
1550 Food Services - Special Functions
1590 Other Food Service Receipts
1600 Extracurricular Activities
1610 Admissions
1620 Sales
1630 Dues and Fees
1640 Bookstore Sales
1690 Other Extracurricular Receipts
1700 Classroom Materials and Fees
1710 Classroom Supplies
1720 Sale of Workbooks
1730 Sale of Textbooks
1740 Class Fees
1790 Other Classroom Materials and Fees
1800 Miscellaneous Local Receipts
1810 Rentals
1820 Contributions and Donations
1830 Services Provided to Other Entities
1831 Services to Other Funds
1832 Services to Other School Districts
1833 Customer Services
1839 Services to Other Entities
1840 Community Services Revenue
1850 Commissions
1860 Fines
1870 Charges for Self-Insurance
1880 Payments for Property Tax Exemptions
1890 Other Miscellaneous Receipts
1900 Other Receipts from Local Sources
1910 Premium and Accrued Interest on Debt Sold
1911 Premium on Bonds and Notes Sold
1912 Premium on Refunding Bonds Sold
1913 Accrued Interest on Bonds and Notes Sold
1914 Accrued Interest on Refunding Bonds Sold
1919 Other Premiums and Accrued Interest
1920 Sale of Bonds and Refunding Bonds
1921 Sale of Bonds
1922 Sale of Refunding Bonds
1930 Sale and Loss of Assets
1931 Sale of Fixed Assets
1932 Compensation for Loss of Assets
1933 Sale of Personal Property
1934 Insurance Proceeds
1940 Proceeds from Sale of Notes
1950 State Advancements and Loans
2000 Receipts from Intermediate Sources
2100 Intermediate Unrestricted Grants-in-Aid
2200 Intermediate Restricted Grants-in-Aid
2300 Intermediate Revenue on Behalf of District
2400 Intermediate Revenue in Lieu of Taxes
3000 Receipts from State Sources
3100 State Unrestricted Grants-in-Aid
3110 School Foundation Basic Allowance
3120 Special Education Allowance
3130 Property Tax Allocation
3131 Property Tax Allocation - 10% and 2.5% Rollback
3132 Property Tax Allocation - Homestead Exemption
3133 Property Tax Allocation - $10000 Personal Property Exemption
3134 Property Tax Allocation - Utility Deregulation Replacement
3135 Property Tax Allocation - Tangible Personal Property Loss
3139 Other Property Tax Allocation
3190 Other State Unrestricted Grants-in-Aid
3200 State Restricted Grants-in-Aid
3210 Restricted Grants Direct from State
3211 Disadvantaged Pupil Impact Aid
3212 Bus Purchase Allowance
3213 School Lunch
3214 Textbooks and Instructional Materials
3215 Career-Technical Education
3216 Gifted Education
3217 English Learners
3218 Student Wellness and Success
3219 Other Restricted Grants from State
3220 Restricted State Grants through Intermediate Sources
3300 State Revenue on Behalf of District
3400 State Revenue in Lieu of Taxes
4000 Receipts from Federal Sources
4100 Federal Unrestricted Grants-in-Aid
4110 Unrestricted Federal - Direct
4120 Unrestricted Federal - through State
4130 Unrestricted Federal - through Intermediate Sources
4200 Federal Restricted Grants-in-Aid
4210 Restricted Federal - Direct
4220 Restricted Federal - through State
4230 Restricted Federal - through Intermediate Sources
4300 Federal Revenue on Behalf of District
4400 Federal Revenue in Lieu of Taxes
5000 Other Revenue Receipts
5100 Transfers In
5200 Advances In
5210 Advances In - Initial
5220 Advances In - Return
5300 Refund of Prior Year Expenditures
`,
} as const;
